import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;

/** Ext-VlanTag: puts an IEEE 802.1Q tag in every frame, after its two addresses. */
public final class VlanTag implements Lfb {
    private static final int HEADER = 14;
    private static final int TAG = 4;

    private final LfbContext context;
    private final Output out;
    private final Counter tagged;
    private int vlan;

    public VlanTag(LfbSetup setup) {
        context = setup.context();
        out = context.output("PktsOut");
        tagged = setup.counter("Tagged");
        setup.on("VlanID", value -> vlan = value.asInt());
    }

    @Override
    public void process(Batch batch) {
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            if (packet.length() < HEADER) {
                context.drop(packet, DropCause.MALFORMED);
                continue;
            }
            packet.prepend(TAG);
            packet.setU48(0, packet.u48(TAG));
            packet.setU48(6, packet.u48(TAG + 6));
            packet.setU16(12, 0x8100);
            packet.setU16(14, vlan);
            tagged.increment();
            out.send(packet);
        }
    }
}
