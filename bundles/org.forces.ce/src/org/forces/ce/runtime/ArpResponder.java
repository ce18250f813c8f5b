package org.forces.ce.runtime;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.CeListener;
import org.forces.model.schema.Catalog;
import org.forces.protocol.Bytes;
import org.forces.protocol.Ilv;
import org.forces.protocol.Tlv;

/**
 * A small CE application: it answers the ARP requests (RFC 826) that an FE redirects to it. It expects the ARP payload
 * with the metadata PHYPortID, and sends a whole Ethernet frame with RedirectIndex set to that port.
 */
public final class ArpResponder implements CeListener {
    /** An address that is answered for, on one port. */
    public record Binding(int port, Bytes ipv4, Bytes mac) {}

    private static final Logger LOG = System.getLogger(ArpResponder.class.getName());

    /** Ethernet and IPv4, with their address lengths. */
    private static final ByteBuffer FORMAT = Bytes.ofHex("0001 0800 06 04").buffer();

    private static final int ARP_LENGTH = 28;
    private static final int SHORTEST_FRAME = 60;
    private static final short ETHER_TYPE = 0x0806;
    private static final short REQUEST = 1;
    private static final short REPLY = 2;

    private final int portId =
            Catalog.builtIn().metadata("PHYPortID").orElseThrow().id();
    private final int redirectIndexId =
            Catalog.builtIn().metadata("RedirectIndex").orElseThrow().id();
    private final List<Binding> bindings;
    private final Consumer<Binding> answered;

    public ArpResponder(List<Binding> bindings, Consumer<Binding> answered) {
        this.bindings = List.copyOf(bindings);
        this.answered = answered;
    }

    @Override
    public void redirected(Association fe, Tlv.Redirect packet) {
        ByteBuffer arp = packet.packet().buffer();
        if (arp.limit() < ARP_LENGTH || !arp.slice(0, 6).equals(FORMAT) || arp.getShort(6) != REQUEST) {
            return;
        }
        for (Binding binding : bindings) {
            Bytes port = Bytes.ofInt(binding.port());
            if (arp.slice(24, 4).equals(binding.ipv4().buffer())
                    && packet.metadata().contains(new Ilv(portId, port))) {
                try {
                    fe.redirect(Tlv.Redirect.of(List.of(new Ilv(redirectIndexId, port)), reply(arp, binding)));
                    answered.accept(binding);
                } catch (CeException e) {
                    LOG.log(Level.DEBUG, e.getMessage());
                }
            }
        }
    }

    private static Bytes reply(ByteBuffer request, Binding binding) {
        ByteBuffer frame = ByteBuffer.allocate(SHORTEST_FRAME);
        frame.put(request.slice(8, 6)).put(binding.mac().buffer()).putShort(ETHER_TYPE);
        frame.put(FORMAT.duplicate())
                .putShort(REPLY)
                .put(binding.mac().buffer())
                .put(binding.ipv4().buffer());
        return Bytes.wrap(frame.put(request.slice(8, 10)).array());
    }
}
