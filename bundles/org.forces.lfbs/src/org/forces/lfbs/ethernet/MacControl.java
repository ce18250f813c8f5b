package org.forces.lfbs.ethernet;

import java.util.List;
import org.forces.lfbs.LfbSetup;
import org.forces.model.value.Value;

/** The components that EtherMACIn and EtherMACOut share. */
final class MacControl {
    private static final int UP = 1;

    private MacControl() {}

    static boolean isUp(Value portStatus) {
        return portStatus.asInt() == UP;
    }

    /** Flow control is optional (RFC 6956, 5.1.2.2), and a CE must not be left believing that it is on. */
    static void refuseFlowControl(LfbSetup setup) {
        for (String component : List.of("TxFlowControl", "RxFlowControl")) {
            setup.on(
                    component,
                    wanted -> {
                        if (wanted.asBoolean()) {
                            throw new IllegalArgumentException("this FE does no Ethernet flow control");
                        }
                        return wanted;
                    },
                    _ -> {});
        }
    }
}
