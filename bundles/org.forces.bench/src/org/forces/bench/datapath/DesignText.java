package org.forces.bench.datapath;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a design as a person would, from port 1, named "in", to port 2, named "out". */
final class DesignText {
    /** Before a setting's value, this makes it the name of a table's file. */
    static final String FILE = "@";

    /** An LFB with the ports PktsIn and PktsOut, and perhaps ExceptionOut. */
    record Work(String className, boolean hasExceptions, String... settings) {}

    private final StringBuilder text = new StringBuilder();

    DesignText() {
        lfb("in", "EtherPHYCop", "AdminStatus", "Up").lfb("out", "EtherPHYCop", "AdminStatus", "Up");
    }

    static DesignText section(List<Work> branches, String... splitter) {
        DesignText design = new DesignText()
                .lfb("split", "Ext-Splitter", splitter)
                .lfb("merge", "Ext-Merger")
                .link("in.EtherPHYOut", "split.SplitterIn")
                .link("merge.MergerOut", "out.EtherPHYIn");
        for (int i = 0; i < branches.size(); i++) {
            Work work = branches.get(i);
            String name = "work" + i;
            design.lfb(name, work.className, work.settings)
                    .link("split.SplitterOut[" + i + "]", name + ".PktsIn")
                    .link(name + ".PktsOut", "merge.MergerIn[" + i + "]");
            if (work.hasExceptions) {
                design.link(name + ".ExceptionOut", "merge.InvalidIn[" + i + "]");
            }
        }
        return design;
    }

    static DesignText series(List<Work> steps) {
        DesignText design = new DesignText();
        String last = "in.EtherPHYOut";
        for (int i = 0; i < steps.size(); i++) {
            design.lfb("work" + i, steps.get(i).className, steps.get(i).settings)
                    .link(last, "work" + i + ".PktsIn");
            last = "work" + i + ".PktsOut";
        }
        return design.link(last, "out.EtherPHYIn");
    }

    /** Adds an LFB with settings, each a path followed by its value. */
    DesignText lfb(String name, String className, String... settings) {
        text.append("<lfb name=\"%s\" class=\"%s\">%n".formatted(name, className));
        for (int i = 0; i < settings.length; i += 2) {
            String value = settings[i + 1];
            text.append(
                    value.startsWith(FILE)
                            ? "<table path=\"%s\" file=\"%s\"/>%n".formatted(settings[i], value.substring(1))
                            : "<set path=\"%s\">%s</set>%n".formatted(settings[i], value));
        }
        text.append("</lfb>\n");
        return this;
    }

    DesignText link(String from, String to) {
        text.append("<link from=\"%s\" to=\"%s\"/>%n".formatted(from, to));
        return this;
    }

    Path save(Path folder, String name) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".datapath"),
                "<datapath xmlns=\"urn:forces-studio:datapath:1\" name=\"%s\">%n%s</datapath>%n".formatted(name, text));
    }
}
