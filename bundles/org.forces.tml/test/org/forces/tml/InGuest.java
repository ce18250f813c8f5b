package org.forces.tml;

import static org.forces.tml.Messages.CE;
import static org.forces.tml.Messages.CONFIG;
import static org.forces.tml.Messages.EVENT;
import static org.forces.tml.Messages.REDIRECT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forces.testing.Await;
import org.forces.testing.Child;
import org.forces.tml.security.IpsecPolicy;
import org.forces.tml.security.KeyFolder;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;

/**
 * The checks that need a kernel with SCTP and ESP. Four veth links lead to the namespace "far", where a second process
 * echoes as a CE. On link N this end is 10.9.N.1 and that end 10.9.N.2.
 */
@Disabled("KernelGuestTest runs these inside a guest")
final class InGuest extends StackContract {
    private static final Path KEYS = Path.of("/run/keys");
    private static final String TWO_PATHS = "10.9.1.2+10.9.2.2";
    private static final TmlOptions KERNEL = TmlOptions.DEFAULT.withStack(Stack.KERNEL);

    static List<Method> checks() {
        return Stream.of(StackContract.class, InGuest.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Test.class))
                .filter(method -> method.getName().matches(System.getProperty("forces.guest.checks", ".*")))
                .sorted(Comparator.comparing(Method::getName))
                .toList();
    }

    static void main(String[] arguments) throws Exception {
        if (arguments.length > 0) {
            serveAsFarCe();
            return;
        }
        DtlsStackTest.issue(KEYS, CE, 1);
        shell("""
                ip netns add far
                ip netns exec far sh -c 'echo 9900 > /proc/sys/net/sctp/udp_port'
                for n in 1 2 3 4; do
                  ip link add near$n type veth peer name far$n netns far
                  ip address add 10.9.$n.1/24 dev near$n && ip link set near$n up
                  ip -n far address add 10.9.$n.2/24 dev far$n && ip -n far link set far$n up
                done
                """);
        List<String> command = new ArrayList<>(List.of("ip", "netns", "exec", "far"));
        command.addAll(EchoPeer.java());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", InGuest.class.getName(), "far"));
        try (Child far = Child.start(new ProcessBuilder(command))) {
            far.awaitOutput("ready");
            checks().forEach(InGuest::run);
            System.out.println(far.err());
        }
    }

    private static void serveAsFarCe() throws IOException {
        Tml.listen(CE, Endpoint.parse(TWO_PATHS), TmlOptions.DEFAULT.withInsecure(true), Party.echo());
        Tml.listen(CE, Endpoint.parse(TWO_PATHS + ":9000"), TmlOptions.DEFAULT.withKeys(KEYS), new Party() {
            @Override
            public void received(Connection connection, byte[] message) {
                connection.offer(Messages.of(Messages.type(message), CE, Messages.correlator(message), message.length));
            }
        });
        Tml.listen(CE, Endpoint.of("10.9.3.2"), TmlOptions.DEFAULT.withIpsec(true), Party.echo());
        Tml.listen(CE, Endpoint.of("10.9.4.2"), KERNEL.withIpsec(true), Party.echo());
        System.out.println("ready");
        System.in.readAllBytes();
    }

    private static void run(Method check) {
        var instance = new InGuest();
        long start = System.nanoTime();
        try (AutoCloseable _ = instance::closeAll) {
            check.invoke(instance);
            System.out.printf("passed %s in %.1f s%n", check.getName(), (System.nanoTime() - start) / 1e9);
        } catch (Exception e) {
            System.out.println("FAILED " + check.getName());
            (e instanceof InvocationTargetException ? e.getCause() : e).printStackTrace(System.out);
        }
    }

    private static String shell(String script) {
        return Child.run("sh", "-ec", script).expectExit(0).out();
    }

    /** Runs the script now, and the other one when the check ends. */
    private void change(String script, String undo) {
        closing(() -> shell(undo));
        shell(script);
    }

    private void encapsulateKernelSctp(int ownPort, int peerPort) {
        String script = "cd /proc/sys/net/sctp; echo %d > udp_port; echo %d > encap_port";
        change(script.formatted(ownPort, peerPort), script.formatted(0, 0));
    }

    private Connection reach(String endpoint, TmlOptions options) throws TmlException {
        closing(Tml.connect(1, Endpoint.parse(endpoint), options, fe));
        return fe.connection();
    }

    /** The echo of a setup response makes the far CE count us as associated, so that it keeps us however long we take. */
    private Connection associate(String endpoint, TmlOptions options) throws TmlException {
        Connection connection = reach(endpoint, options);
        connection.send(Messages.of(Messages.SETUP_RESPONSE, 1, 0, 32));
        fe.message();
        return connection;
    }

    private void assertEchoesOnEveryChannel(Connection connection) throws TmlException {
        for (int type : new int[] {CONFIG, EVENT, REDIRECT}) {
            byte[] message = Messages.of(type, 1, type, type == CONFIG ? 100_000 : 500);
            connection.send(message);
            assertArrayEquals(message, fe.message());
        }
    }

    @Override
    Stack stack() {
        return Stack.KERNEL;
    }

    @Override
    int manyFes() {
        return 30;
    }

    @Override
    protected TmlOptions options() {
        return KERNEL.withStrict(true);
    }

    @Override
    protected Endpoint anyPortOf(String host) {
        return Endpoint.parse(host);
    }

    @Test
    void aKernelFeTalksToAUsrsctpCe() throws Exception {
        encapsulateKernelSctp(9900, 9901);
        closing(Tml.listen(CE, Endpoint.loopback(9901), TmlOptions.DEFAULT.withStrict(true), Party.echo()));
        assertEchoesOnEveryChannel(reach("127.0.0.1", options()));
    }

    @Test
    void aUsrsctpFeTalksToAKernelCe() throws Exception {
        encapsulateKernelSctp(9900, 0);
        listen(Party.echo());
        assertEchoesOnEveryChannel(reach("127.0.0.1:9900", TmlOptions.DEFAULT.withStrict(true)));
    }

    @Test
    void autoListensOnBothStacksAndPrefersTheKernel() throws Exception {
        Listener listener = closing(Tml.listen(CE, Endpoint.LOOPBACK, TmlOptions.DEFAULT, Party.echo()));
        assertEquals(Set.of(Stack.KERNEL, Stack.UDP), listener.stacks());
        assertEquals(Stack.KERNEL, reach("127.0.0.1", TmlOptions.DEFAULT).stack());
        assertEquals(Stack.UDP, reach("127.0.0.1:9899", TmlOptions.DEFAULT).stack());
    }

    @Test
    void autoFindsACeThatHasOnlyUdp() throws Exception {
        closing(Tml.listen(CE, Endpoint.loopback(9899), TmlOptions.DEFAULT, Party.echo()));
        assertEquals(Stack.UDP, reach("127.0.0.1", TmlOptions.DEFAULT).stack());
    }

    @Test
    void aMultiHomedConnectionSurvivesTheLossOfItsPathOnEveryStack() throws Exception {
        TmlOptions open = TmlOptions.DEFAULT.withInsecure(true);
        List<Connection> connections = List.of(
                associate(TWO_PATHS, open.withStack(Stack.KERNEL)),
                associate(TWO_PATHS + ":9899", open),
                associate(TWO_PATHS + ":9000", TmlOptions.DEFAULT.withKeys(KEYS)));
        closing(() -> shell("for n in 1 2; do tc qdisc del dev near$n root || true; done"));
        for (int broken = 1; broken <= 2; broken++) {
            shell("tc qdisc del dev near1 root || true; tc qdisc add dev near" + broken + " root netem loss 100%");
            for (Connection connection : connections) {
                connection.send(Messages.of(CONFIG, 1, broken, 3_000));
            }
            for (int i = 0; i < connections.size(); i++) {
                assertEquals(broken, Messages.correlator(fe.message()));
            }
        }
        assertEquals(List.of(), List.copyOf(fe.closed));
    }

    @Test
    void withTenPercentLossTheKernelLosesNothingOnHp() throws Exception {
        listen(Party.echo());
        Connection connection = reach("127.0.0.1", KERNEL);
        change("tc qdisc add dev lo root netem loss 10%", "tc qdisc del dev lo root");
        for (int i = 0; i < 100; i++) {
            connection.send(Messages.of(CONFIG, 1, i, 1_200));
        }
        for (int i = 0; i < 100; i++) {
            assertArrayEquals(Messages.of(CONFIG, 1, i, 1_200), fe.message());
        }
        assertFalse(shell("tc -s qdisc show dev lo").contains("dropped 0,"));
    }

    @Test
    void theKernelItselfGivesUpARedirect() throws Exception {
        listen(Party.echo());
        Connection connection = reach("127.0.0.1", KERNEL);
        change("tc qdisc add dev lo root netem loss 100%", "tc qdisc del dev lo root");
        connection.send(Messages.of(REDIRECT, 1, 1, 100));
        Await.until(
                () -> "expiry in " + connection.status(Channel.LP),
                () -> connection.status(Channel.LP).abandoned() == 1);
        assertEquals(1, connection.status(Channel.LP).sent());
        shell("tc qdisc change dev lo root netem loss 0%");
        connection.send(Messages.of(REDIRECT, 1, 2, 100));
        assertEquals(2, Messages.correlator(fe.message()));
    }

    @Test
    void ipsecLetsNothingThroughInTheClear() throws Exception {
        for (Stack stack : List.of(Stack.KERNEL, Stack.UDP)) {
            long before = policyRefusals();
            try (Connector _ = Tml.connect(
                    1, Endpoint.of("10.9.3.2"), KERNEL.withStack(stack).withInsecure(true), fe)) {
                Await.until("three tries to be dropped", () -> policyRefusals() >= before + 3 || !fe.opened.isEmpty());
            }
            assertTrue(fe.opened.isEmpty(), stack::toString);
        }
    }

    private static long policyRefusals() {
        return Long.parseLong(shell("ip netns exec far awk '/XfrmInTmplMismatch/ { print $2 }' /proc/net/xfrm_stat")
                .strip());
    }

    @Test
    void underThePrintedManualPolicyBothStacksTalkInEsp() throws Exception {
        Files.writeString(Path.of("/run/esp"), policy(3, 9899).manualScript());
        change("sh /run/esp fe; ip netns exec far sh /run/esp ce", FLUSH_IPSEC);
        assertEchoesOnEveryChannel(reach("10.9.3.2", KERNEL.withIpsec(true)));
        assertEchoesOnEveryChannel(reach("10.9.3.2:9899", TmlOptions.DEFAULT.withIpsec(true)));
        assertRfc5811Esp();
    }

    @Test
    void underEspAUsrsctpFeTalksToAKernelCe() throws Exception {
        Files.writeString(Path.of("/run/esp"), policy(1, 9900).manualScript());
        change("sh /run/esp fe; ip netns exec far sh /run/esp ce", FLUSH_IPSEC);

        assertEchoesOnEveryChannel(reach("10.9.1.2:9900", TmlOptions.DEFAULT.withIpsec(true)));
        assertRfc5811Esp();
    }

    @Test
    void underThePrintedIkePolicyCertificatesSetUpEsp() throws Exception {
        closing(() -> shell(FLUSH_IPSEC));
        startIke(List.of("ip", "netns", "exec", "far"), policy(4, 9899).swanctl(CE, 1, new KeyFolder(KEYS), 1), "ce");
        startIke(List.of(), policy(4, 9899).swanctl(1, CE, new KeyFolder(KEYS), 1), "fe");
        assertEchoesOnEveryChannel(reach("10.9.4.2", KERNEL.withIpsec(true)));
        assertRfc5811Esp();
    }

    /** Each daemon gets a /var/run of its own, where it keeps its socket and process ID. */
    private void startIke(List<String> prefix, String configuration, String name) throws IOException {
        Files.writeString(Path.of("/run/" + name + ".conf"), configuration);
        String script = """
                mount --bind /run /mnt; mount -t tmpfs run /run; cp -r /mnt/keys /run
                mkdir /run/private; cp /run/keys/%1$s-*.key /run/private; cp /mnt/%1$s.conf /run
                /usr/lib/ipsec/charon &
                until swanctl --load-all --file /run/%1$s.conf; do sleep 0.5; done
                echo loaded-all; wait
                """.formatted(name);
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of("unshare", "--mount", "sh", "-c", script));
        closing(Child.start(new ProcessBuilder(command))).awaitOutput("loaded-all");
    }

    private static final String FLUSH_IPSEC =
            "for n in '' '-n far'; do ip $n xfrm state flush; ip $n xfrm policy flush; done";

    private static IpsecPolicy policy(int link, int udpPort) {
        return new IpsecPolicy(
                InetAddress.ofLiteral("10.9." + link + ".2"), InetAddress.ofLiteral("10.9." + link + ".1"), udpPort);
    }

    private static void assertRfc5811Esp() {
        String states = shell("ip -s xfrm state");
        for (String expected : List.of(
                "proto esp .* mode transport",
                "auth-trunc hmac\\(sha1\\) \\S+ \\(160 bits\\) 96",
                "enc cbc\\(aes\\) \\S+ \\(128 bits\\)",
                "replay-window 32")) {
            assertTrue(Pattern.compile(expected).matcher(states).find(), states);
        }
        assertTrue(
                Pattern.compile("\\d{6,}\\(bytes\\), \\d+\\(packets")
                                .matcher(states)
                                .results()
                                .count()
                        >= 2,
                states);
    }
}
