/** The general-purpose LFBs (RFC 6956, 5.5). */
package org.forces.lfbs.general;
