package org.forces.fe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.forces.model.schema.ArrayType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.BytesValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Flags;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.value.Pieces;

/** A large table of routes, and the transaction that loads it into IPv4UcastLPM.1. */
final class Routes {
    static final String LPM = "IPv4UcastLPM.1";
    static final ComponentPath PATH = Op.path(LPM, "IPv4PrefixTable");
    static final ArrayType TYPE = (ArrayType) PATH.type().actual();

    private Routes() {}

    static ArrayValue table(int size) {
        StructValue route = Values.defaultRow(TYPE).asStruct().with("Prefixlen", Value.of(24));
        ArrayValue.Builder rows = ArrayValue.builder();
        for (int i = 0; i < size; i++) {
            rows.add(route.with("IPv4Address", BytesValue.of(0x0A00_0000L + 256L * i, 4))
                    .with("HopSelector", Value.of(i % 16)));
        }
        return rows.build();
    }

    static void load(TestCe ce, ArrayValue routes) {
        List<Op> pieces = new ArrayList<>();
        new Pieces(60_000, piece -> pieces.add(new Op(Op.lfb(LPM), OperationType.SET, piece)))
                .replace(PATH.ids(), TYPE, routes);
        for (Op piece : pieces) {
            assertEquals(
                    List.of(ResultCode.SUCCESS),
                    ce.transaction(piece == pieces.getFirst() ? Flags.Phase.START : Flags.Phase.MIDDLE, piece));
        }
        assertEquals(List.of(ResultCode.SUCCESS), ce.transaction(Flags.Phase.END, Op.commit()));
    }
}
