package org.forces.validation.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.forces.model.value.Value;
import org.forces.patterns.Reach;
import org.forces.patterns.Shape;
import org.forces.validation.Problem;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Section;

/** {@code pattern.overlap}: a match that crosses from one chunk to the next can start before the overlap does. */
final class ShortOverlap implements Advice {
    /** With this Overlap, every chunk of a frame of 1518 bytes sees all that stood before it. */
    private static final int WHOLE_FRAME = 1517;

    @Override
    public void check(Review review) {
        Set<List<Object>> seen = new HashSet<>();
        for (PatternTable table : PatternTable.all(review)) {
            long overlap = table.lfb.value("Overlap").map(Value::asLong).orElse(0L);
            review.sections
                    .branchOf(table.node)
                    .map(Branch::section)
                    .filter(section -> section.carriesChunks() && seen.add(List.of(section, table.rows, overlap)))
                    .ifPresent(section -> check(review, table, overlap, firstChunk(table, section)));
        }
    }

    private static void check(Review review, PatternTable table, long overlap, long firstChunk) {
        List<Reach> reaches = table.reading.reaches();
        List<Integer> limited = new ArrayList<>();
        List<Integer> unlimited = new ArrayList<>();
        for (int number = 0; number < reaches.size(); number++) {
            Reach reach = reaches.get(number);
            if (reach.bytes() == Shape.MANY) {
                unlimited.add(number);
            } else if (reach.bytes() - 1 > overlap && !(reach.fromStart() && reach.bytes() <= firstChunk)) {
                limited.add(number);
            }
        }
        if (!limited.isEmpty()) {
            int worst = Collections.max(
                    limited,
                    Comparator.comparingInt(number -> reaches.get(number).bytes()));
            String needed = Integer.toString(reaches.get(worst).bytes() - 1);
            review.report(warning(table, worst, limited, overlap + " and it needs " + needed)
                    .withFix(table.setOnEquals("Overlap", needed)));
        }
        if (!unlimited.isEmpty() && overlap < WHOLE_FRAME) {
            review.report(
                    warning(
                            table,
                            unlimited.getFirst(),
                            unlimited,
                            overlap
                                    + " and a match can be of any length; limit its repetitions, as in .{0,100}, or scan whole packets"));
        }
    }

    private static Problem warning(PatternTable table, int number, List<Integer> alike, String why) {
        return table.warning(
                "pattern.overlap",
                number,
                (alike.size() > 1 ? "and " + (alike.size() - 1) + " more " : "")
                        + "can be missed between two chunks, since Overlap is " + why);
    }

    /** How many of the first bytes that are searched surely lie in one chunk. */
    private static long firstChunk(PatternTable table, Section section) {
        return section.splits() && section.parent().isEmpty() && !table.says("From", "Payload")
                ? section.splitter()
                        .instance()
                        .value("ChunkSize")
                        .map(Value::asLong)
                        .orElse(0L)
                : 0;
    }
}
