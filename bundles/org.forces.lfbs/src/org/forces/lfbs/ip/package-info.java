/** IPv4 and IPv6 validation and forwarding (RFC 6956, 5.2 and 5.3). */
package org.forces.lfbs.ip;
