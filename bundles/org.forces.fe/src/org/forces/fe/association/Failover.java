package org.forces.fe.association;

import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.forces.fe.state.Core;
import org.forces.fe.state.Draft;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.store.Store;

/**
 * What becomes of the datapath while there is no master (RFC 7121, 2.1.1). Unless the FE is strict or a CE has set a
 * policy, nothing does. It is called under the FE's lock.
 */
public final class Failover implements Associations.Listener {
    private final Store store;
    private final Runnable forgetTransaction;
    private final boolean strict;
    private final FeLog log;
    private OptionalLong deadline = OptionalLong.empty();

    public Failover(Store store, Runnable forgetTransaction, boolean strict, FeLog log) {
        this.store = store;
        this.forgetTransaction = forgetTransaction;
        this.strict = strict;
        this.log = log;
    }

    @Override
    public void masterFound() {
        deadline = OptionalLong.empty();
        if (store.state().get(Core.FE_STATE).equals(Core.OPER_DISABLE)) {
            change(false);
        }
    }

    @Override
    public void masterLost() {
        forgetTransaction.run();
        FeState state = store.state();
        if (state.get(Core.FAILOVER_POLICY).asInt() == 1) {
            deadline = OptionalLong.of(System.nanoTime()
                    + TimeUnit.MILLISECONDS.toNanos(
                            state.get(Core.FAILOVER_TIMEOUT).asLong()));
        } else if (strict || state.find(Core.FAILOVER_POLICY).isPresent()) {
            change(true);
        }
    }

    public void checkTimeout() {
        if (deadline.isPresent() && System.nanoTime() - deadline.getAsLong() >= 0) {
            deadline = OptionalLong.empty();
            change(true);
        }
    }

    private void change(boolean stop) {
        try {
            Draft draft = store.draft();
            if (stop) {
                draft.clearDesign();
            }
            draft.put(Core.FE_STATE, stop ? Core.OPER_DISABLE : Core.OPER_ENABLE);
            store.commit(draft);
            log.info(
                    stop
                            ? "with no master CE, the failover policy has ended forwarding and removed the design"
                            : "enabled again");
        } catch (Rejection refused) {
            log.warn("cannot change FEState: " + refused.getMessage());
        }
    }
}
