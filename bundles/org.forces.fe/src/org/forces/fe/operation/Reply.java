package org.forces.fe.operation;

import java.util.ArrayList;
import java.util.List;
import org.forces.fe.state.Core;
import org.forces.fe.state.FeState;
import org.forces.lfbs.runtime.LfbId;
import org.forces.protocol.Batcher;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.Responses;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.tml.Channel;

/** The response to one request, which may take several messages. */
final class Reply {
    /** Room for the paths around a piece of data. */
    private static final int PATH_ALLOWANCE = Step.MAX_IDS * 16 + 64;

    private static final int MAX_CAUSE = 300;

    private final boolean extended;
    private final List<List<Tlv>> bodies = new ArrayList<>();
    private final Batcher batcher;

    Reply(FeState state, int maxMessageSize) {
        extended = state.get(Core.EXTENDED_RESULTS).asInt() == 2;
        batcher = new Batcher(maxMessageSize, bodies::add);
    }

    /** The most bytes that one piece of data may take. */
    int room() {
        return batcher.maxPathSize() - PATH_ALLOWANCE;
    }

    Tlv.Outcome outcome(ResultCode code, String cause) {
        return extended
                ? Tlv.ExtendedResult.of(code, cause.substring(0, Math.min(cause.length(), MAX_CAUSE)))
                : Tlv.Result.of(code);
    }

    void add(LfbId lfb, OperationType asked, Tlv answer) {
        batcher.add(lfb.classId(), lfb.instanceId(), asked.response().orElseThrow(), answer);
    }

    List<Message> messages(Header request, int feId) {
        batcher.flush();
        Header header = request.response(feId);
        Flags flags = header.flags()
                .withPriority(Channel.HP.nearestPriority(header.flags().priority()));
        // On a response to a query these flags would announce further parts (RFC 7391, 3.3).
        return Responses.frame(
                header.withFlags(request.type() == MessageType.QUERY ? flags.standalone() : flags),
                bodies,
                outcome(ResultCode.SUCCESS, ""));
    }
}
