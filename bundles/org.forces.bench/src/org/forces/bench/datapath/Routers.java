package org.forces.bench.datapath;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.traffic.Frames;
import org.forces.engine.traffic.Generator;

/** The benchmarks of the RFC 6956 IPv4 router on one core, with 64-byte frames. */
final class Routers {
    static final int FRAME_SIZE = 64;

    private Routers() {}

    static void enterSmall(Contest contest, @Nullable Path click) throws IOException, InterruptedException {
        List<Route> routes = Route.few();
        List<byte[]> frames =
                routes.stream().map(route -> frame(route.address() + 1)).toList();
        enterOurs(contest, routes, new Generator(frames, Long.MAX_VALUE, 0, 0));
        contest.enterPeer("Click", () -> new Click(click, contest.folder, routes, false));
        contest.enterPeer("DPDK l3fwd-graph", () -> new Dpdk(contest.folder));
    }

    static void enterLarge(Contest contest, @Nullable Path click) throws IOException, InterruptedException {
        List<Route> routes = Route.many(500_000);
        // A router forwards nothing to the loopback and link-local networks.
        List<byte[]> frames = IntStream.range(1, 224)
                .filter(net -> net != 127 && net != 169)
                .mapToObj(net -> frame(net << 24))
                .toList();
        enterOurs(contest, routes, new Generator(frames, Long.MAX_VALUE, 0, 0x00FF_FFFF));
        contest.enterPeer("Click", () -> new Click(click, contest.folder, routes, true));
    }

    static byte[] frame(int destination) {
        return Frames.udp(0x0A00_0102, destination, 9, 64, new byte[FRAME_SIZE - Frames.UDP_PAYLOAD]);
    }

    /** Writes the router's design. Hop N has the MAC address 02:00:00:00:03:N. */
    static Path design(Path folder, List<Route> routes) throws IOException {
        Files.write(
                folder.resolve("routes.csv"),
                Stream.concat(
                                Stream.of("IPv4Address,Prefixlen,HopSelector"),
                                routes.stream().map(route -> route.dotted() + "," + route.length() + "," + route.hop()))
                        .toList());
        String hops = rows("{\"MTU\": 1500, \"NextHopIPAddr\": \"10.0.2.%1$d\", \"MediaEncapInfoIndex\": %1$d}");
        String headers =
                rows("{\"DstMac\": \"02:00:00:00:03:%02x\", \"SrcMac\": \"02:00:00:00:02:01\", \"L2PortID\": 2}");
        return new DesignText()
                .lfb("macIn", "EtherMACIn", "AdminStatus", "Up", "LocalMACAddresses[0]", "02:00:00:00:01:01")
                .lfb(
                        "classify",
                        "EtherClassifier",
                        "VlanInputTable[0]",
                        "{\"IncomingPortID\": 1, \"LogicalPortID\": 101}",
                        "EtherDispatchTable[0]",
                        "{\"LogicalPortID\": 101, \"EtherType\": 2048}")
                .lfb("check", "IPv4Validator")
                .lfb("routes", "IPv4UcastLPM", "IPv4PrefixTable", DesignText.FILE + "routes.csv")
                .lfb("nextHop", "IPv4NextHop", "IPv4NextHopTable", hops)
                .lfb("encap", "EtherEncap", "EncapTable", headers)
                .lfb("macOut", "EtherMACOut", "AdminStatus", "Up", "MTU", "1500")
                .link("in.EtherPHYOut", "macIn.EtherPktsIn")
                .link("macIn.NormalPathOut", "classify.EtherPktsIn")
                .link("classify.ClassifyOut[0]", "check.ValidatePktsIn")
                .link("check.IPv4UnicastOut", "routes.PktsIn")
                .link("routes.NormalOut", "nextHop.PktsIn")
                .link("nextHop.SuccessOut[0]", "encap.EncapIn")
                .link("encap.SuccessOut", "macOut.EtherPktsIn")
                .link("macOut.EtherPktsOut", "out.EtherPHYIn")
                .save(folder, "router");
    }

    private static String rows(String template) {
        return IntStream.range(0, Route.HOPS)
                .mapToObj(hop -> String.format(Locale.ROOT, template, hop))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static void enterOurs(Contest contest, List<Route> routes, Generator generator) throws IOException {
        contest.setFrameBytes(FRAME_SIZE);
        CheckingSink sink = new CheckingSink(FRAME_SIZE, new RoutedFrames(routes)::isRight);
        contest.enter("ForCES", new OurDatapath(design(contest.folder, routes), 1, generator, sink));
    }
}
