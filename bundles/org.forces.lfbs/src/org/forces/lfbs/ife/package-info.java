/** The Inter-FE LFB (RFC 8013). */
package org.forces.lfbs.ife;
