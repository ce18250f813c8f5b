/** {@code forces soak}: a long run of one FE under traffic, deploys and faults together. */
package org.forces.cli.soak;
