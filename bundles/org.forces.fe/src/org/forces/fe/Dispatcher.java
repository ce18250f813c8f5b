package org.forces.fe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.forces.fe.association.Associations;
import org.forces.fe.association.Session;
import org.forces.fe.operation.Requests;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.Rejection;
import org.forces.fe.store.Store;
import org.forces.lfbs.runtime.Datapath;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.schema.Catalog;
import org.forces.model.value.Value;
import org.forces.protocol.Bytes;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.Ilv;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.tml.Channel;

/**
 * Decides what becomes of each message from a CE, on the thread of its connection. Whatever is not carried out is
 * counted in the FEPO as a received error. Heartbeats and redirects never wait for the FE's lock.
 */
final class Dispatcher {
    /** Does work under the FE's lock, and sends its result. */
    @FunctionalInterface
    interface Answerer {
        void answer(Session to, Supplier<List<Message>> work);
    }

    private static final int REDIRECT_IN =
            Catalog.builtIn().require("RedirectIn").id();

    private static final long MAX_ANSWER_SIZE = 256L << 20;

    private final Store store;
    private final Associations associations;
    private final Datapath datapath;
    private final Requests requests;
    private final Answerer answerer;
    private final FeLog log;

    Dispatcher(
            Store store,
            Associations associations,
            Datapath datapath,
            Requests requests,
            Answerer answerer,
            FeLog log) {
        this.store = store;
        this.associations = associations;
        this.datapath = datapath;
        this.requests = requests;
        this.answerer = answerer;
        this.log = log;
    }

    void received(Session from, byte[] bytes) {
        boolean good = false;
        try {
            Message message = MessageCodec.decode(bytes);
            log.debug(() -> message.type() + " of " + bytes.length + " bytes from " + from.peer());
            good = message.type() == MessageType.ASSOCIATION_SETUP_RESPONSE
                    ? from.setUp(message)
                    : isFrom(from, message.header()) && handle(from, message);
        } catch (MalformedException malformed) {
            log.debug(() -> "a malformed message from " + from.peer() + ": " + malformed.getMessage());
            malformed
                    .header()
                    .filter(header -> isFrom(from, header))
                    .ifPresent(header -> refuse(from, header, Rejection.of(malformed)));
        }
        from.peer().countReceived(bytes.length, good);
    }

    /** Workers call this. Only the master gets packets (RFC 7121, 3.2). */
    boolean redirectToMaster(byte[] packet, Map<Integer, byte[]> metadata) {
        List<Ilv> items = metadata.entrySet().stream()
                .map(item -> new Ilv(item.getKey(), Bytes.wrap(item.getValue())))
                .toList();
        Tlv redirect = Tlv.Redirect.of(items, Bytes.wrap(packet));
        return MessageCodec.size(redirect) <= Tlv.MAX_SIZE
                && associations
                        .master()
                        .filter(master ->
                                master.offer(Message.of(master.header(MessageType.PACKET_REDIRECT), redirect)))
                        .isPresent();
    }

    private boolean handle(Session from, Message message) {
        Header header = message.header();
        if (!isForUs(header.destination())) {
            if (!Ids.isMulticast(header.destination())) {
                refuse(
                        from,
                        header,
                        new Rejection(ResultCode.INVALID_DESTINATION_PID, "this is FE " + associations.feId()));
            }
            return false;
        }
        switch (header.type()) {
            case HEARTBEAT -> answerHeartbeat(from, header);
            case ASSOCIATION_TEARDOWN -> from.tornDown(message);
            case PACKET_REDIRECT -> {
                return isMaster(from) && redirectIn(message);
            }
            default -> {
                return answer(from, header, () -> requests.answer(message, returnTo(from)));
            }
        }
        return true;
    }

    private void answerHeartbeat(Session from, Header heartbeat) {
        if (heartbeat.flags().ack() == Flags.Ack.ALWAYS) {
            Header answer = heartbeat.response(associations.feId());
            from.offer(Message.of(answer.withFlags(Flags.of(MessageType.HEARTBEAT)
                    .withPriority(Channel.LP.nearestPriority(heartbeat.flags().priority())))));
        }
    }

    /** A redirect names no LFB, so it enters by the RedirectIn with the lowest instance ID. */
    private boolean redirectIn(Message message) {
        List<Tlv.Redirect> redirects = message.all(Tlv.Redirect.class);
        Optional<LfbId> entrance = store.state().firstOf(REDIRECT_IN);
        boolean taken = !redirects.isEmpty();
        for (Tlv.Redirect redirect : redirects) {
            Map<Integer, byte[]> metadata = new LinkedHashMap<>();
            redirect.metadata()
                    .forEach(item -> metadata.put(item.id(), item.value().toArray()));
            taken &= entrance.isPresent()
                    && datapath.redirectFromCe(entrance.get(), redirect.packet().toArray(), metadata);
        }
        return taken;
    }

    private void refuse(Session from, Header header, Rejection rejection) {
        answer(from, header, () -> requests.refuse(header, rejection, returnTo(from)));
    }

    /** Says whether the CE may ask. That is decided under the lock, since the master may be changing just now. */
    private boolean answer(Session from, Header header, Supplier<List<Message>> work) {
        AtomicBoolean allowed = new AtomicBoolean();
        if (header.type() == MessageType.CONFIG || header.type() == MessageType.QUERY) {
            answerer.answer(from, () -> {
                allowed.set(mayAsk(from, header));
                return allowed.get() ? work.get() : List.of();
            });
        }
        return allowed.get();
    }

    /** A backup may query; its configs are dropped unanswered (RFC 7121, 3.2). */
    private boolean mayAsk(Session from, Header header) {
        if (header.type() == MessageType.CONFIG && !isMaster(from)) {
            from.warnOnce("dropped a Config from " + from.peer() + ", which is not the master");
            return false;
        }
        return true;
    }

    private boolean isMaster(Session session) {
        return associations.master().equals(Optional.of(session));
    }

    private boolean isForUs(int destination) {
        return destination == associations.feId()
                || destination == Ids.ALL_FES
                || destination == Ids.ALL_ELEMENTS
                || store.state().get(Core.MULTICAST_IDS).asArray().values().contains(Value.unsigned(destination));
    }

    private static boolean isFrom(Session session, Header header) {
        return session.isAssociated() && (header.source() == session.ceId() || Ids.isMulticast(header.source()));
    }

    private Requests.Return returnTo(Session session) {
        return new Requests.Return(associations.feId(), session.maxMessageSize(), MAX_ANSWER_SIZE);
    }
}
