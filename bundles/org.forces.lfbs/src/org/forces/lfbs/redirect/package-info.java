/** Packets to and from the CE (RFC 6956, 5.4). */
package org.forces.lfbs.redirect;
