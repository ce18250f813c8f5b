package org.forces.lfbs.ethernet;

import org.forces.model.value.Value;

/** The components that EtherMACIn and EtherMACOut share. */
final class MacControl {
    private static final int UP = 1;

    private MacControl() {}

    static boolean isUp(Value portStatus) {
        return portStatus.asInt() == UP;
    }
}
