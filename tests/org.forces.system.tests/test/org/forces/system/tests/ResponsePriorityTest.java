package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.tml.Connection;
import org.forces.tml.ConnectionHandler;
import org.forces.tml.Endpoint;
import org.forces.tml.Listener;
import org.forces.tml.Tml;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.Test;

/** RFC 5811 section 4.2.1.2, with messages written out by hand. */
class ResponsePriorityTest {
    private static final int CE = 0x4000_0001;
    private static final String RESULT_SUCCESS = "0010 0008 00000000";

    /** LFBselect FEObject.1 { GET { PATH-DATA FEID } }. */
    private static final String GET = "1000 001c 00000001 00000001 0007 0010 0110 000c 0000 0001 00000004";

    /** LFBselect FEPO.1 { SET { PATH-DATA CEHDI { FULLDATA 30000 } } }. */
    private static final String SET =
            "1000 0024 00000002 00000001 0001 0018 0110 0014 0000 0001 00000005 0112 0008 00007530";

    private final CompletableFuture<Connection> connection = new CompletableFuture<>();
    private final BlockingQueue<byte[]> received = new LinkedBlockingQueue<>();

    @Test
    void theFeAnswersAtThePriorityOfTheRequest() throws Exception {
        try (Listener ce = Tml.listen(CE, Endpoint.loopback(0), TmlOptions.DEFAULT.withStrict(true), new Keeper());
                Child _ = Forces.start("fe", "--id", 1, "--ce", ce.endpoint())) {
            long setup = next(0x01).getLong(12);
            Connection fe = connection.join();
            fe.send(message(0x11, setup, 7, RESULT_SUCCESS));
            for (int priority = 4; priority <= 7; priority++) {
                fe.send(message(0x04, priority, priority, GET));
                assertEquals(priority, next(0x14).get(20) >> 3 & 7);
                fe.send(message(0x03, priority, priority, SET));
                assertEquals(priority, next(0x13).get(20) >> 3 & 7);
            }
        }
    }

    private static byte[] message(int type, long correlator, int priority, String hex) {
        byte[] body = HexFormat.of().parseHex(hex.replace(" ", ""));
        ByteBuffer message =
                ByteBuffer.allocate(24 + body.length).put((byte) 0x10).put((byte) type);
        message.putChar((char) (message.capacity() / 4)).putInt(CE).putInt(1).putLong(correlator);
        return message.putInt(0xC040_0000 | priority << 27).put(body).array();
    }

    private ByteBuffer next(int type) throws InterruptedException {
        while (true) {
            byte[] message = Objects.requireNonNull(received.poll(60, TimeUnit.SECONDS), "no message came");
            if (message[1] == type) {
                return ByteBuffer.wrap(message);
            }
        }
    }

    private final class Keeper implements ConnectionHandler {
        @Override
        public void opened(Connection opened) {
            connection.complete(opened);
        }

        @Override
        public void received(Connection from, byte[] message) {
            received.add(message);
        }

        @Override
        public void closed(Connection closed, String reason) {}
    }
}
