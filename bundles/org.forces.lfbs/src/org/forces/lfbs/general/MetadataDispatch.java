package org.forces.lfbs.general;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.OutputGroup;
import org.forces.engine.Packet;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.table.KeyedRows;

/** BasicMetadataDispatch (RFC 6956, 5.5.1): chooses an output by the value of one metadata. */
public final class MetadataDispatch implements Lfb {
    private final OutputGroup out;
    private final Output exceptions;
    private int metadataId;
    private KeyedRows outputs = dispatchTable();

    public MetadataDispatch(LfbSetup setup) {
        out = setup.context().outputGroup("PktsOut");
        exceptions = setup.context().output("ExceptionOut");
        setup.on("MetadataID", id -> metadataId = id.asInt());
        setup.table("MetadataDispatchTable", MetadataDispatch::dispatchTable, table -> outputs = table);
    }

    private static KeyedRows dispatchTable() {
        return new KeyedRows(row -> row.get("MetadataValue").asLong(), "OutputIndex");
    }

    @Override
    public void process(Batch batch) {
        // Looked up for each batch: the LFB that defines it may be loaded after this one was configured.
        Metadata key = Metadata.find(metadataId);
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            long output = key != null && packet.has(key) && packet.getHigh(key) == 0
                    ? outputs.get(packet.get(key))
                    : KeyedRows.NONE;
            if (output == KeyedRows.NONE) {
                ExceptionId.METADATA_NO_MATCHING.raise(packet, exceptions);
            } else {
                out.get((int) output).send(packet);
            }
        }
    }
}
