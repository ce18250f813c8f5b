package org.forces.bench.datapath;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Click's user-level driver as an IPv4 router, with its fastest look-up element and no clock read per packet. */
final class Click implements Contender {
    private static final String ROUTER = """
            InfiniteSource(DATA \\<%s>, LIMIT -1, BURST 64, TIMESTAMP false)
              -> type :: Classifier(12/0800, -) -> Strip(14) -> CheckIPHeader %s
              -> DirectIPLookup(%s)
              -> DecIPTTL -> EtherEncap(0x0800, 02:00:00:00:02:01, 02:00:00:00:03:00)
              -> sent :: Discard;
            type[1] -> Discard;
            DriverManager(wait 0.2s, write sent.reset_counts, set start $(now), wait $SECONDS,
              print "$(sent.count) $(sub $(now) $start)", stop);
            """;

    private final Path binary;
    private final Path configuration;

    Click(@Nullable Path binary, Path folder, List<Route> routes, boolean randomDestinations)
            throws IOException, Unavailable {
        if (binary == null) {
            throw new Unavailable("give its binary with --click");
        }
        this.binary = binary.toAbsolutePath();
        configuration = Files.writeString(
                folder.resolve("router.click"),
                ROUTER.formatted(
                        HexFormat.of().formatHex(Routers.frame(routes.getLast().address() + 1)),
                        randomDestinations ? "-> SetRandIPAddress(0.0.0.0/0)" : "",
                        routes.stream()
                                .map(route ->
                                        route.dotted() + "/" + route.length() + " 10.0.2." + (route.hop() + 1) + " 0")
                                .collect(Collectors.joining(",\n"))));
    }

    @Override
    public double turn(Duration length) throws IOException, InterruptedException {
        String printed = Programs.run(
                List.of(binary.toString(), configuration.toString(), "SECONDS=" + length.toMillis() + "ms"));
        String last = printed.substring(printed.lastIndexOf('\n') + 1);
        if (!last.matches("[1-9]\\d* [\\d.]+")) {
            throw new IOException(binary + " gave no count of packets: " + last);
        }
        String[] countAndSeconds = last.split(" ");
        return Long.parseLong(countAndSeconds[0]) / Double.parseDouble(countAndSeconds[1]) / 1e6;
    }
}
