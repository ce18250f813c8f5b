package org.forces.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A random legal design: plain LFBs and sections in a row, with sections inside sections. */
final class Generator {
    /** A section, with the LFBs of each branch that are no Splitter or Merger. */
    record Part(String splitter, String merger, int depth, boolean chunks, List<List<String>> branches) {}

    private static final List<String> READERS = List.of("Ext-Counter", "Ext-Regex", "Ext-Classifier", "Ext-Meter");

    final Draft design = Draft.ports();
    final List<Part> sections = new ArrayList<>();
    private final Random random;

    Generator(Random random) {
        this.random = random;
        String last = "in";
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            last = section(random.nextBoolean() ? append(last, pick(READERS)) : last, 0);
        }
        design.link(last + " > out");
        Collections.shuffle(design.lfbs, random);
        Collections.shuffle(design.links, random);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String section(String before, int depth) {
        boolean chunks = random.nextInt(3) == 0;
        String splitter = append(before, depth == 0 ? "Ext-Splitter" : "Ext-NestedSplitter");
        String merger = create(depth == 0 ? "Ext-Merger" : "Ext-NestedMerger");
        design.set(splitter, "ParallelType", chunks ? "Split" : "Flood")
                .set(splitter, "ChunkSize", "" + random.nextInt(16, 9217));
        Part part = new Part(splitter, merger, depth, chunks, new ArrayList<>());
        sections.add(part);
        List<String> alike = random.nextBoolean() ? List.of("Ext-Regex") : List.of("Ext-Counter", "Ext-Regex");
        for (int i = random.nextInt(2, 4); i > 0; i--) {
            List<String> members = new ArrayList<>();
            String last = splitter;
            for (String className : chunks
                    ? alike
                    : Stream.generate(() -> pick(READERS))
                            .limit(random.nextInt(1, 3))
                            .toList()) {
                last = append(last, className);
                members.add(last);
                if (className.equals("Ext-Regex") || className.equals("Ext-Meter")) {
                    design.link(last + ".ExceptionOut > " + merger + ".InvalidIn");
                }
            }
            design.link((!chunks && depth < 2 && random.nextInt(4) == 0 ? section(last, depth + 1) : last) + " > "
                    + merger);
            part.branches().add(members);
        }
        return merger;
    }

    private String append(String before, String className) {
        String name = create(className);
        design.link(before + " > " + name);
        return name;
    }

    private String create(String className) {
        String name = "lfb" + design.lfbs.size();
        design.add(name + ":" + className);
        return name;
    }
}
