package org.forces.fe.subsidiary;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.forces.fe.association.Associations;
import org.forces.fe.association.CeAddress;
import org.forces.fe.state.Configuration;
import org.forces.fe.state.Core;
import org.forces.fe.state.Draft;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.fe.store.Store;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Ids;
import org.forces.protocol.ResultCode;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlOptions;

/** SM.CEs: a row for each CE that the FE may associate with, first those of its options. */
public final class CeTable implements Store.Follower {
    /** The attribute that gives the UDP port of rows added from then on; a row has no room for one. */
    public static final String UDP_PORT_ATTRIBUTE = "UDPPort";

    public static final int MAX_CES = 16;

    private static final int IPV4 = 2;
    private static final int IPV6 = 10;
    private static final int ADDRESS_BYTES = 16;

    /** The endpoint of each row, since a row has no room for a name, a UDP port or a second address. */
    private static final Slot ENDPOINTS = Slot.note(Core.SM, 1);

    /** The options that the table started from. Once the operator changes them, a saved table is void. */
    private static final Slot OPTIONS = Slot.note(Core.SM, 2);

    private final Associations associations;
    private final OptionalInt firstUdpPort;
    private final boolean mayLeaveLoopback;

    public CeTable(Associations associations, CeAddress first, TmlOptions transport) {
        this.associations = associations;
        firstUdpPort = first.endpoint().udpPort();
        mayLeaveLoopback =
                transport.insecure() || transport.ipsec() || transport.keys().isPresent();
    }

    /** Makes the rows for the CEs of the FE's options. One that is given by name has the address zero. */
    public static void fill(Draft draft, List<CeAddress> ces) throws Rejection {
        draft.put(Core.CES, ArrayValue.of(ces.stream().map(CeTable::row).toList()));
        draft.put(ENDPOINTS, strings(ces.stream().map(ce -> ce.endpoint().toString())));
        draft.put(OPTIONS, strings(ces.stream().map(ce -> ce.id() + "@" + ce.endpoint())));
    }

    /** The CEs of a state, by row. */
    public static Map<Integer, CeAddress> addresses(FeState state) {
        Map<Integer, CeAddress> all = new HashMap<>();
        state.get(Core.CES)
                .asArray()
                .forEach((index, row) -> all.put(
                        index,
                        new CeAddress(
                                Endpoint.parse(state.get(ENDPOINTS)
                                        .asArray()
                                        .get(index)
                                        .asString()),
                                idOf(row))));
        return all;
    }

    @Override
    public void complete(FeState before, Draft draft) throws Rejection {
        if (!draft.get(OPTIONS).equals(before.get(OPTIONS))) {
            for (Slot slot : List.of(Core.CES, ENDPOINTS, OPTIONS)) {
                draft.put(slot, before.get(slot));
            }
        }
        // A saved table, or one that an abort brings back, comes with its endpoints.
        if (draft.get(Core.CES) != before.get(Core.CES) && draft.get(ENDPOINTS) == before.get(ENDPOINTS)) {
            ArrayValue.Builder endpoints = ArrayValue.builder();
            for (ArrayValue.Row row : draft.get(Core.CES).asArray().rows()) {
                boolean kept = before.get(Core.CES).asArray().find(row.index()).equals(Optional.of(row.value()));
                endpoints.put(
                        row.index(),
                        kept
                                ? before.get(ENDPOINTS).asArray().get(row.index())
                                : Value.of(endpointOf(row.value().asStruct(), draft)
                                        .toString()));
            }
            draft.put(ENDPOINTS, endpoints.build());
        }
    }

    @Override
    public void check(FeState before, FeState next) throws Rejection {
        udpPort(next);
        ArrayValue rows = next.get(Core.CES).asArray();
        if (rows.isEmpty() || rows.size() > MAX_CES) {
            throw refused(ResultCode.INVALID_PARAMETERS, "an FE has from 1 to " + MAX_CES + " CEs");
        }
        Set<Integer> ids = new HashSet<>();
        for (ArrayValue.Row row : rows.rows()) {
            int id = idOf(row.value());
            if (id != 0 && !Ids.isCe(id)) {
                throw refused(ResultCode.VALUE_OUT_OF_RANGE, Ids.format(id) + " is not the ID of a CE");
            }
            if (id != 0 && !ids.add(id)) {
                throw refused(ResultCode.EXISTS, "CE " + Ids.format(id) + " has a row already");
            }
        }
    }

    @Override
    public void follow(FeState before, FeState now) {
        if (before.get(ENDPOINTS) == now.get(ENDPOINTS)) {
            return;
        }
        Map<Integer, CeAddress> old = addresses(before);
        Map<Integer, CeAddress> next = addresses(now);
        old.keySet().stream().filter(row -> !next.containsKey(row)).forEach(associations::remove);
        now.get(Core.CES).asArray().forEach((row, _) -> {
            CeAddress address = next.get(row);
            if (address != null && !address.equals(old.get(row))) {
                associations.add(row, address);
            }
        });
    }

    private Endpoint endpointOf(StructValue row, Configuration state) throws Rejection {
        byte[] bytes = row.get("CEIP").asBytes();
        int length = row.get("AddressFamily").asInt() == IPV4 ? Integer.BYTES : ADDRESS_BYTES;
        try {
            InetAddress address = InetAddress.getByAddress(Arrays.copyOf(bytes, length));
            if (bytes.length < length || address.isAnyLocalAddress() || address.isMulticastAddress()) {
                throw new UnknownHostException();
            }
            if (!address.isLoopbackAddress() && !mayLeaveLoopback) {
                throw refused(ResultCode.PERM, "a CE beyond loopback needs an FE with --keys, --ipsec or --insecure");
            }
            return new Endpoint(List.of(address.getHostAddress()), udpPort(state));
        } catch (UnknownHostException unfit) {
            throw refused(ResultCode.INVALID_PARAMETERS, "CEIP must be one host's address, of " + length + " bytes");
        }
    }

    private OptionalInt udpPort(Configuration state) throws Rejection {
        for (Value row : state.get(Core.ATTRIBUTES).asArray().values()) {
            if (row.asStruct().get("AttrName").asString().equalsIgnoreCase(UDP_PORT_ATTRIBUTE)) {
                String port = row.asStruct().get("AttrVal").asString().strip();
                if (!port.matches("[1-9][0-9]{0,4}") || Integer.parseInt(port) > 0xFFFF) {
                    throw refused(ResultCode.VALUE_OUT_OF_RANGE, UDP_PORT_ATTRIBUTE + " is a number from 1 to 65535");
                }
                return OptionalInt.of(Integer.parseInt(port));
            }
        }
        return firstUdpPort;
    }

    private static int idOf(Value row) {
        return row.asStruct().find("CEID").map(Value::asInt).orElse(0);
    }

    private static Value strings(Stream<String> rows) {
        return ArrayValue.of(rows.<Value>map(Value::of).toList());
    }

    private static Value row(CeAddress ce) {
        byte[] bytes;
        try {
            bytes = InetAddress.ofLiteral(ce.endpoint().hosts().getFirst()).getAddress();
        } catch (IllegalArgumentException aName) {
            bytes = new byte[Integer.BYTES];
        }
        return StructValue.of(
                Core.rowType(Core.CES),
                Value.of(bytes.length == ADDRESS_BYTES ? IPV6 : IPV4),
                Value.of(Arrays.copyOf(bytes, ADDRESS_BYTES)),
                ce.id() == 0 ? null : Value.unsigned(ce.id()));
    }

    private static Rejection refused(ResultCode code, String message) {
        return new Rejection(code, message).on(Core.SM);
    }
}
