package org.forces.system.tests.network;

import java.lang.foreign.Arena;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.forces.testing.Child;
import org.forces.testing.Machine;

/** A network namespace of the test's own, with nothing but loopback until it is linked to another. */
final class Namespace implements AutoCloseable {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final int CLONE_NEWNET = 0x4000_0000;

    final String name = "forces-test-" + ProcessHandle.current().pid() + "-" + COUNT.incrementAndGet();

    Namespace() {
        Machine.requireRoot();
        Machine.requireProgram("ip");
        Child.run("ip", "netns", "add", name).expectExit(0);
        // Linux stays silent on an interface unless a test gives it an IPv6 address.
        shell("ip link set lo up; echo 1 > /proc/sys/net/ipv6/conf/default/disable_ipv6");
    }

    String shell(String script) {
        return Child.run("ip", "netns", "exec", name, "sh", "-ec", script)
                .expectExit(0)
                .out();
    }

    Child start(ProcessBuilder command) {
        command.command().addAll(0, List.of("ip", "netns", "exec", name));
        return Child.start(command);
    }

    /** Runs the task on a thread in this namespace. Sockets that it makes stay in it. */
    <T> T call(Callable<T> task) throws Exception {
        var result = new FutureTask<>(() -> {
            try (Arena arena = Arena.ofConfined()) {
                int file = Libc.checked(
                        "open", arena.allocateFrom("/run/netns/" + name).address(), 0);
                Libc.checked("setns", file, CLONE_NEWNET);
                Libc.call("close", file);
            }
            return task.call();
        });
        Thread.ofPlatform().daemon().start(result);
        try {
            return result.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }

    @Override
    public void close() {
        Child.run("ip", "netns", "delete", name).expectExit(0);
    }
}
