package org.forces.system.tests.network;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.forces.ce.Association;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.Plan;
import org.forces.ce.runtime.Counters;
import org.forces.ce.runtime.FeRuntime;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Machine;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The router examples on real interfaces: an FE process in the box, deployed to over SCTP. */
class RouterTest extends Lab {
    private static final List<String> HOST_2 = List.of("10.0.2.2", "2001:db8:2::2");

    @TempDir
    Path folder;

    private Child process;
    private Association fe;

    private void startFe() throws Exception {
        Controller ce =
                closing(box.call(() -> Controller.listen(0x4000_0001, Endpoint.loopback(0), TmlOptions.DEFAULT)));
        ProcessBuilder command = Forces.command("fe", "--id", 1, "--port", "1=if:p1", "--port", "2=if:p2");
        command.command().addAll(ce.transport().feArguments());
        process = closing(box.start(command));
        Await.until(
                process::err, () -> ce.find(1).isPresent() || !process.process().isAlive());
        fe = ce.find(1).orElseThrow(() -> new AssertionError(process.err()));
    }

    private static String example(String name) throws IOException {
        return Files.readString(Checkout.path("examples/" + name + "/" + name + ".datapath"));
    }

    private Blueprint design(String text) throws Exception {
        return Blueprint.read(Files.writeString(Files.createTempFile(folder, "design", ".datapath"), text));
    }

    private void deploy(Blueprint design) throws Exception {
        Plan plan = Plan.of(fe, design, Progress.NONE);
        assertTrue(plan.operations() > 0);
        Deployer.apply(List.of(plan), Progress.NONE);
    }

    @Test
    void linuxHostsPingAndTransferThroughASplitSection() throws Exception {
        startFe();
        Blueprint inspect = design(example("inspect"));
        deploy(inspect);
        address(1, host1, "02:00:00:00:01:01");
        address(2, host2, "02:00:00:00:02:01");
        for (String target : HOST_2) {
            assertPings(target);
            assertTransfers(target, 8_000_000);
        }
        long chunks = new FeRuntime(fe, inspect.graph().catalog())
                .counters().links().stream()
                        .filter(count -> count.link().from().lfb().equals("split"))
                        .mapToLong(Counters.LinkCount::bytes)
                        .sum();
        assertTrue(chunks > 32_000_000, "only " + chunks + " bytes went through the section");
    }

    @Test
    void aHundredDeploysUnderTrafficLoseDuplicateAndReorderNothing() throws Exception {
        startFe();
        String inspect = example("inspect");
        List<Blueprint> designs = List.of(
                design(example("router")),
                design(inspect),
                design(inspect.replace(">512<", ">64<")),
                design(withRoutes(inspect, Map.of("10.0.2.2/32", 2, "10.0.0.0/8", 1))));
        deploy(designs.getFirst());
        try (var traffic = new NumberedTraffic(closing(new Wire(host1, "eth")), closing(new Wire(host2, "eth")))) {
            for (int i = 1; i <= 100; i++) {
                traffic.awaitProgress();
                deploy(designs.get(i % designs.size()));
            }
            traffic.awaitProgress();
        }
    }

    @Test
    void forwardsExactlyWhatLinuxForwards() throws Exception {
        var random = new Random(1812);
        Map<String, Integer> routes = new LinkedHashMap<>();
        while (routes.size() < 300) {
            routes.putIfAbsent(randomPrefix(random), 1 + random.nextInt(2));
        }
        List<byte[]> frames =
                Stream.generate(() -> randomFrame(random)).limit(3_000).toList();
        startFe();
        deploy(design(withRoutes(example("inspect"), routes)));
        List<List<String>> ours = forwarded(frames);
        process.close();

        routes.putAll(Map.of("10.0.2.0/24", 2, "2001:db8:2::/64", 2, "10.0.1.0/24", 1, "2001:db8:1::/64", 1));
        makeLinuxRoute(routes);
        List<List<String>> linux = forwarded(frames);
        for (int family = 0; family < 2; family++) {
            int count = linux.get(family).size();
            assertTrue(count > 200 && count < 1_200, "a fair mix of forwarded and dropped, not " + count);
            assertIterableEquals(linux.get(family), ours.get(family));
        }
    }

    private static String withRoutes(String design, Map<String, Integer> routes) {
        String text = design;
        int row = 100;
        for (Map.Entry<String, Integer> route : routes.entrySet()) {
            String[] prefix = route.getKey().split("/");
            String set = "<set path=\"IPv%1$dPrefixTable[%2$d]\">{\"IPv%1$dAddress\": \"%3$s\", \"Prefixlen\": %4$s,"
                    + " \"HopSelector\": %5$d}</set>";
            int version = prefix[0].contains(":") ? 6 : 4;
            text = text.replaceFirst(
                    "<lfb name=\"routes" + version + "\".*>",
                    "$0\n" + set.formatted(version, row++, prefix[0], prefix[1], route.getValue()));
        }
        return text;
    }

    private void makeLinuxRoute(Map<String, Integer> routes) throws IOException {
        box.shell("""
                cd /proc/sys/net; echo 1 > ipv4/ip_forward; echo 1 > ipv6/conf/all/forwarding
                for n in 1 2; do
                  echo 0 > ipv6/conf/p$n/disable_ipv6
                  ip address add 10.0.$n.1/32 dev p$n
                  for hop in 10.0.$n.2 2001:db8:$n::2; do ip neighbour add $hop lladdr 02:00:00:00:0$n:02 dev p$n; done
                done
                """);
        List<String> lines = new ArrayList<>();
        routes.forEach((prefix, port) -> lines.add("route add %s via %s dev p%d onlink"
                .formatted(prefix, prefix.contains(":") ? "2001:db8:" + port + "::2" : "10.0." + port + ".2", port)));
        box.shell("ip -batch '" + Files.write(folder.resolve("routes"), lines) + "'");
    }

    /** What host 2 gets, in hex: first the IPv4 frames, then the IPv6 ones, each in order. */
    private List<List<String>> forwarded(List<byte[]> frames) throws Exception {
        List<List<String>> byFamily = List.of(new ArrayList<>(), new ArrayList<>());
        try (var in = new Wire(host1, "eth");
                var out = new Wire(host2, "eth")) {
            frames.forEach(in::send);
            HOST_2.forEach(
                    target -> in.send(Frames.ip(target, 64, 253, "the end!".getBytes(StandardCharsets.US_ASCII))));
            for (int ends = 0; ends < 2; ) {
                byte[] frame = out.receive();
                if (new String(frame, StandardCharsets.ISO_8859_1).endsWith("the end!")) {
                    ends++;
                } else if (frame[0] == 2) {
                    byFamily.get(frame[12] == 8 ? 0 : 1).add(HexFormat.of().formatHex(frame));
                }
            }
        }
        return byFamily;
    }

    /** Addresses come from a small range, so that prefixes nest and most packets find a route. */
    private static byte[] randomAddress(Random random, boolean v4) {
        byte[] address =
                InetAddress.ofLiteral(v4 ? "198.18.0.0" : "2001:db8:ff::").getAddress();
        address[address.length - 2] = (byte) random.nextInt(256);
        address[address.length - 1] = (byte) random.nextInt(256);
        return address;
    }

    private static String randomPrefix(Random random) {
        byte[] address = randomAddress(random, random.nextBoolean());
        int hostBits = random.nextInt(13);
        ByteBuffer bits = ByteBuffer.wrap(address);
        bits.putChar(address.length - 2, (char) (bits.getChar(address.length - 2) >> hostBits << hostBits));
        return text(address) + "/" + (address.length * 8 - hostBits);
    }

    private static String text(byte[] address) {
        return NetUtil.bytesToIpAddress(address);
    }

    private static byte[] randomFrame(Random random) {
        boolean v4 = random.nextBoolean();
        int hops = new int[] {0, 1, 2, 64, 64, 64, 128, 255}[random.nextInt(8)];
        int size = random.nextBoolean() ? random.nextInt(30) : random.nextInt(v4 ? 1_481 : 1_461);
        byte[] frame = Frames.ip(text(randomAddress(random, v4)), hops, 253, Frames.random(random, size));
        frame[15] = (byte) random.nextInt(256);
        int fault = random.nextInt(20);
        switch (fault) {
            case 0 -> frame[5] = 9; // For another station.
            case 1 -> frame[14] ^= 0x10; // Another IP version.
            case 2 -> frame[v4 ? 16 : 18] += 6; // Longer than the frame.
            case 3 -> frame[v4 ? 26 : 22] = (byte) (v4 ? 224 : 255); // From a multicast address.
            case 4 -> frame[v4 ? 26 : 22] = 127; // In IPv4, from loopback.
            case 5 -> frame[v4 ? 20 : 17] = 0x21; // In IPv4, a fragment.
            default -> {}
        }
        if (v4) {
            Frames.mendChecksum(frame);
            frame[25] ^= fault == 6 ? 1 : 0;
        }
        return Arrays.copyOf(frame, Math.max(60, frame.length));
    }

    @Test
    void withoutThePrivilegeTheFeNamesIt() {
        Machine.requireProgram("setpriv");
        Map.of("if:p1", "CAP_NET_RAW", "tap:tap0", "CAP_NET_ADMIN").forEach((port, capability) -> {
            ProcessBuilder command = Forces.command("fe", "--id", 1, "--ce", "127.0.0.1:9899", "--port", "1=" + port);
            command.command()
                    .addAll(0, List.of("setpriv", "--bounding-set", "-net_raw,-net_admin", "--inh-caps", "-all"));
            String error = closing(box.start(command)).finish().expectExit(3).err();
            assertTrue(error.contains(capability) && error.lines().count() == 1, error);
        });
    }
}
