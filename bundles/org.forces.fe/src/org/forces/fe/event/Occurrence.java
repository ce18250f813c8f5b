package org.forces.fe.event;

import java.util.List;
import java.util.Optional;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.StructType;
import org.forces.model.typed.IdPath;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.protocol.Bytes;
import org.forces.protocol.Operation;
import org.forces.protocol.OperationType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Pieces;
import org.forces.protocol.value.ValueCodec;

/**
 * An event to report.
 *
 * @param rows the index for each subscript of the event's target
 * @param reports a value for each of the event's reports, empty where that does not exist
 */
public record Occurrence(LfbId lfb, EventDef event, IdPath rows, List<Optional<Value>> reports) {
    private static final int MAX_DATA = 60_000;

    /** The body of the notification. Reports too large for a TLV are left out, for the CE to query. */
    public Tlv toTlv() {
        StructType type = ValueCodec.reportType(event);
        StructValue values = StructValue.empty(type);
        for (int i = 0; i < reports.size(); i++) {
            Optional<Value> report = reports.get(i);
            values = report.isPresent() ? values.with(i + 1, report.get()) : values;
        }
        Tlv.PathData path =
                Tlv.PathData.of(Pieces.ids(IdPath.of(event.baseId(), event.id()).append(rows)), encode(type, values));
        return Tlv.LfbSelect.of(lfb.classId(), lfb.instanceId(), Operation.of(OperationType.REPORT, path));
    }

    private static Tlv.Data encode(StructType type, StructValue values) {
        try {
            Tlv.Data data = ValueCodec.encode(type, values);
            return data.bytes().size() <= MAX_DATA ? data : new Tlv.SparseData(Bytes.EMPTY);
        } catch (ValueException tooLong) {
            return new Tlv.SparseData(Bytes.EMPTY);
        }
    }
}
