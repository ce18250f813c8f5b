package org.forces.bench.datapath;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.cli.JsonOutput;

/** One benchmark: our contender and its rivals take turns, so that a change in the machine's load hits them alike. */
final class Contest implements Closeable {
    /** Sets up a peer, or says why it cannot run here. */
    interface Peer {
        Contender prepare() throws IOException, InterruptedException, Unavailable;
    }

    private record Entry(String name, Contender contender, List<Double> turns) {}

    /** Contenders that do the same work. The first is compared with each of the others. */
    private record Heat(List<Entry> entries, Map<String, String> absent) {}

    /** For the files of peers. */
    final Path folder = Files.createTempDirectory("forces-bench");

    private final String name;
    private final boolean withPeers;
    private final List<Heat> heats = new ArrayList<>();
    private double frameBytes;

    Contest(String name, boolean withPeers) throws IOException {
        this.name = name;
        this.withPeers = withPeers;
    }

    /** The mean length of a frame, for the rate in bits. */
    void setFrameBytes(double bytes) {
        frameBytes = bytes;
    }

    /** Those that enter from now on are compared among themselves. All heats but the first are reported as variants. */
    void startHeat() {
        heats.add(new Heat(new ArrayList<>(), new LinkedHashMap<>()));
    }

    void enter(String contenderName, Contender contender) {
        if (heats.isEmpty()) {
            startHeat();
        }
        heats.getLast().entries.add(new Entry(contenderName, contender, new ArrayList<>()));
    }

    void enterPeer(String peerName, Peer peer) throws IOException, InterruptedException {
        try {
            if (withPeers) {
                enter(peerName, peer.prepare());
            }
        } catch (Unavailable missing) {
            heats.getLast().absent.put(peerName, String.valueOf(missing.getMessage()));
        }
    }

    ObjectNode run(int rounds, Duration length) throws IOException, InterruptedException {
        for (int round = 0; round < rounds; round++) {
            for (Entry entry : entries()) {
                entry.turns.add(entry.contender.turn(length));
            }
        }
        ObjectNode result = JsonOutput.object().put("benchmark", name);
        describe(heats.getFirst(), result);
        for (Heat heat : heats.subList(1, heats.size())) {
            describe(heat, result.withArrayProperty("variants").addObject());
        }
        return result;
    }

    @Override
    public void close() throws IOException {
        for (Entry entry : entries().reversed()) {
            entry.contender.close();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private List<Entry> entries() {
        return heats.stream().flatMap(heat -> heat.entries.stream()).toList();
    }

    private void describe(Heat heat, ObjectNode result) {
        Entry ours = heat.entries.getFirst();
        describe(ours, result);
        ArrayNode peers = result.putArray("peers");
        for (Entry rival : heat.entries.subList(1, heat.entries.size())) {
            List<Double> ratios = IntStream.range(0, ours.turns.size())
                    .mapToObj(round -> ours.turns.get(round) / rival.turns.get(round))
                    .toList();
            describe(rival, peers.addObject().put("ratio", median(ratios)));
        }
        heat.absent.forEach((peer, why) -> peers.addObject().put("name", peer).put("skipped", why));
    }

    private void describe(Entry entry, ObjectNode result) {
        double mpps = median(entry.turns);
        result.put("name", entry.name).put("mpps", mpps).put("gbps", mpps * frameBytes * 8 / 1e3);
        entry.turns.forEach(result.putArray("turns")::add);
        entry.contender.describe(result);
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
