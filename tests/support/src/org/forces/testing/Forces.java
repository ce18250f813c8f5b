package org.forces.testing;

import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The assembled {@code forces} command, as a user runs it. For system tests. */
public final class Forces {
    private Forces() {}

    /** The command line, to be changed before it starts: another folder, environment or namespace. */
    public static ProcessBuilder command(Object... arguments) {
        List<String> words = new ArrayList<>(List.of(System.getProperty("forces.command")));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        ProcessBuilder builder = new ProcessBuilder(words);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put(
                        "FORCES_HISTORY",
                        Checkout.path(".build/test-history-"
                                        + ProcessHandle.current().pid())
                                .toString());
        return builder;
    }

    public static Child start(Object... arguments) {
        return Child.start(command(arguments));
    }

    public static Result run(Object... arguments) {
        try (Child child = start(arguments)) {
            return child.finish();
        }
    }

    /** A UDP port of loopback that was free a moment ago. */
    public static int freePort() {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (SocketException e) {
            throw new UncheckedIOException(e);
        }
    }
}
