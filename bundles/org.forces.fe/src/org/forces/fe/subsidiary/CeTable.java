package org.forces.fe.subsidiary;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.forces.fe.association.Associations;
import org.forces.fe.association.CeAddress;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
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

    private final Associations associations;
    private final OptionalInt firstUdpPort;
    private final boolean mayLeaveLoopback;

    public CeTable(Associations associations, CeAddress first, TmlOptions transport) {
        this.associations = associations;
        firstUdpPort = first.endpoint().udpPort();
        mayLeaveLoopback =
                transport.insecure() || transport.ipsec() || transport.keys().isPresent();
    }

    /** The rows for the CEs of the FE's options. One that is given by name has the address zero. */
    public static ArrayValue rows(List<CeAddress> ces) {
        return ArrayValue.of(ces.stream().map(CeTable::row).toList());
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
            int id = row.value().asStruct().find("CEID").map(Value::asInt).orElse(0);
            if (id != 0 && !ids.add(id)) {
                throw refused(ResultCode.EXISTS, "CE " + Ids.format(id) + " has a row already");
            }
            if (!before.get(Core.CES).asArray().find(row.index()).equals(Optional.of(row.value()))) {
                addressOf(row.value().asStruct(), next);
            }
        }
    }

    @Override
    public void follow(FeState before, FeState now) {
        before.get(Core.CES).asArray().diff(now.get(Core.CES).asArray(), (index, _, row) -> {
            associations.remove(index);
            try {
                if (row != null) {
                    associations.add(index, addressOf(row.asStruct(), now));
                }
            } catch (Rejection checked) {
                throw new IllegalStateException(checked);
            }
        });
    }

    private CeAddress addressOf(StructValue row, FeState state) throws Rejection {
        int id = row.find("CEID").map(Value::asInt).orElse(0);
        if (id != 0 && !Ids.isCe(id)) {
            throw refused(ResultCode.VALUE_OUT_OF_RANGE, Ids.format(id) + " is not the ID of a CE");
        }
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
            return new CeAddress(new Endpoint(List.of(address.getHostAddress()), udpPort(state)), id);
        } catch (UnknownHostException unfit) {
            throw refused(ResultCode.INVALID_PARAMETERS, "CEIP must be one host's address, of " + length + " bytes");
        }
    }

    private OptionalInt udpPort(FeState state) throws Rejection {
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
