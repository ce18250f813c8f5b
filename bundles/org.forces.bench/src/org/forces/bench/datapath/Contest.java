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

    /** For the files of peers. */
    final Path folder = Files.createTempDirectory("forces-bench");

    private final String name;
    private final boolean withPeers;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, String> absent = new LinkedHashMap<>();

    Contest(String name, boolean withPeers) throws IOException {
        this.name = name;
        this.withPeers = withPeers;
    }

    /** The first to enter is the one that the others are compared with. */
    void enter(String contenderName, Contender contender) {
        entries.add(new Entry(contenderName, contender, new ArrayList<>()));
    }

    void enterPeer(String peerName, Peer peer) throws IOException, InterruptedException {
        try {
            if (withPeers) {
                enter(peerName, peer.prepare());
            }
        } catch (Unavailable missing) {
            absent.put(peerName, String.valueOf(missing.getMessage()));
        }
    }

    ObjectNode run(int rounds, Duration length) throws IOException, InterruptedException {
        for (int round = 0; round < rounds; round++) {
            for (Entry entry : entries) {
                entry.turns.add(entry.contender.turn(length));
            }
        }
        Entry ours = entries.getFirst();
        ObjectNode result = JsonOutput.object().put("benchmark", name);
        describe(ours, result);
        ArrayNode peers = result.putArray("peers");
        for (Entry rival : entries.subList(1, entries.size())) {
            List<Double> ratios = IntStream.range(0, rounds)
                    .mapToObj(round -> ours.turns.get(round) / rival.turns.get(round))
                    .toList();
            describe(rival, peers.addObject().put("ratio", median(ratios)));
        }
        absent.forEach((peer, why) -> peers.addObject().put("name", peer).put("skipped", why));
        return result;
    }

    @Override
    public void close() throws IOException {
        for (Entry entry : entries.reversed()) {
            entry.contender.close();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static void describe(Entry entry, ObjectNode result) {
        result.put("name", entry.name).put("mpps", median(entry.turns));
        entry.turns.forEach(result.putArray("turns")::add);
        entry.contender.describe(result);
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
