package org.forces.lfbs.ethernet;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.core.Port;
import org.forces.engine.core.Transceiver;
import org.forces.lfbs.LfbSetup;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;

/** A port of the FE (RFC 6956, 5.1.1). Its instance ID is the port's number, and the engine moves its frames. */
public final class EtherPhyCop implements Lfb {
    public static final int CLASS_ID = 3;

    private static final int UP = 1;
    private static final int DOWN = 2;
    private static final int SPEED_NONE = 0;
    private static final int SPEED_OTHER = 9;
    private static final int SPEED_AUTO = 10;
    private static final int DUPLEX_AUTO = 1;
    private static final int FULL_DUPLEX = 3;

    private final Transceiver transceiver;
    private volatile @Nullable Port port;
    private volatile int adminStatus = DOWN;

    public EtherPhyCop(LfbSetup setup) {
        transceiver = new Transceiver(setup.context(), "EtherPHYOut", setup.instanceId());
        setup.on("AdminStatus", status -> {
            adminStatus = status.asInt();
            transceiver.setUp(adminStatus == UP);
        });
        setup.live("PHYPortID", () -> Value.unsigned(setup.instanceId()));
        setup.live("CarrierStatus", () -> Value.of(hasCarrier()));
        setup.live("OperStatus", () -> Value.of(adminStatus == UP && !hasCarrier() ? DOWN : adminStatus));
        // The FE does not set an interface's speed or duplex mode, and says so in its capabilities.
        setup.live("OperLinkSpeed", () -> Value.of(isUp() ? SPEED_OTHER : SPEED_NONE));
        setup.live("OperDuplexMode", () -> Value.of(isUp() ? FULL_DUPLEX : DUPLEX_AUTO));
        setup.live("SupportedLinkSpeed", () -> ArrayValue.of(List.of(Value.of(SPEED_AUTO))));
        setup.live("SupportedDuplexMode", () -> ArrayValue.of(List.of(Value.of(DUPLEX_AUTO), Value.of(FULL_DUPLEX))));
    }

    public Transceiver transceiver() {
        return transceiver;
    }

    /** Changes what lies behind the port, while the engine is stopped. */
    public void attach(@Nullable Port next) {
        if (next != port) {
            port = next;
            transceiver.attach(next);
        }
    }

    @Override
    public void process(Batch batch) {
        transceiver.process(batch);
    }

    private boolean isUp() {
        return adminStatus == UP && hasCarrier();
    }

    private boolean hasCarrier() {
        Port attached = port;
        return attached != null && attached.hasCarrier();
    }
}
