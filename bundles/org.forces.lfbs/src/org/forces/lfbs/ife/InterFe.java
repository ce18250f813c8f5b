package org.forces.lfbs.ife;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;
import org.forces.lfbs.table.IndexedRows;
import org.forces.lfbs.table.RowTypes;
import org.forces.model.schema.StructType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** The Inter-FE LFB (RFC 8013, 6.1). The index of an input port selects the row of IFETable. */
public final class InterFe implements Lfb {
    private static final class Stats {
        long bytes;
        int packets;
        int errors;
    }

    private final Output encapsulated;
    private final Output decapsulated;
    private final Output exceptions;
    private final Map<Integer, Stats> stats = new ConcurrentHashMap<>();
    private IndexedRows<Peer> peers = new IndexedRows<>(Peer::of);

    public InterFe(LfbSetup setup) {
        encapsulated = setup.context().output("OUT1");
        decapsulated = setup.context().output("OUT2");
        exceptions = setup.context().output("EXCEPTIONOUT");
        setup.table("IFETable", () -> new IndexedRows<>(Peer::of), table -> peers = table);
        StructType statsRow = RowTypes.of(setup, "IFEStats");
        setup.live("IFEStats", () -> statsTable(statsRow));
    }

    @Override
    public void process(Batch batch) {
        Peer listed = peers.get(Integer.toUnsignedLong(batch.inputIndex()));
        Peer peer = listed == null ? Peer.UNLISTED : listed;
        Stats counts = stats.computeIfAbsent(peer.statId().orElse(batch.inputIndex()), _ -> new Stats());
        counts.packets += batch.size();
        counts.bytes += batch.bytes();
        boolean ingress = batch.input().equals("IngressInGroup");
        List<Metadata> kinds = Metadata.all();
        for (int i = 0; i < batch.size(); i++) {
            if (ingress) {
                decapsulate(batch.get(i), peer, counts);
            } else {
                encapsulate(batch.get(i), peer, kinds, counts);
            }
        }
    }

    private void encapsulate(Packet packet, Peer peer, List<Metadata> kinds, Stats counts) {
        int tlvBytes = IfeHeader.tlvBytes(packet, peer, kinds);
        if (peer == Peer.UNLISTED || tlvBytes == 0 && peer.filter().length > 0) {
            refuse(packet, ExceptionId.ENCAP_TABLE_LOOKUP_FAILED, counts);
        } else if (!IfeHeader.fits(packet, tlvBytes)) {
            refuse(packet, ExceptionId.FRAG_REQUIRED, counts);
        } else {
            IfeHeader.prepend(packet, peer, kinds, tlvBytes);
            encapsulated.send(packet);
        }
    }

    private void decapsulate(Packet packet, Peer peer, Stats counts) {
        int ignored = IfeHeader.strip(packet, peer);
        if (ignored == IfeHeader.MALFORMED) {
            refuse(packet, ExceptionId.UNRECOGNIZED, counts);
        } else {
            counts.errors += ignored > 0 ? 1 : 0;
            decapsulated.send(packet);
        }
    }

    private void refuse(Packet packet, ExceptionId cause, Stats counts) {
        counts.errors++;
        cause.raise(packet, exceptions);
    }

    private Value statsTable(StructType rowType) {
        ArrayValue.Builder rows = ArrayValue.builder();
        stats.forEach((index, row) -> rows.put(
                index,
                StructValue.of(rowType, Value.of(row.bytes), Value.unsigned(row.packets), Value.unsigned(row.errors))));
        return rows.build();
    }
}
