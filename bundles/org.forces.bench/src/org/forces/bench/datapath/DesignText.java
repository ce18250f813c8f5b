package org.forces.bench.datapath;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a design as a person would, from port 1, named "in", to port 2, named "out". */
final class DesignText {
    private final StringBuilder text = new StringBuilder();

    DesignText() {
        lfb("in", "EtherPHYCop", "AdminStatus", "Up").lfb("out", "EtherPHYCop", "AdminStatus", "Up");
    }

    /** Adds an LFB with settings, each a path followed by its value. */
    DesignText lfb(String name, String className, String... settings) {
        text.append("<lfb name=\"%s\" class=\"%s\">%n".formatted(name, className));
        for (int i = 0; i < settings.length; i += 2) {
            text.append("<set path=\"%s\">%s</set>%n".formatted(settings[i], settings[i + 1]));
        }
        text.append("</lfb>\n");
        return this;
    }

    DesignText lfbWithTable(String name, String className, String path, String file) {
        text.append("<lfb name=\"%s\" class=\"%s\"><table path=\"%s\" file=\"%s\"/></lfb>%n"
                .formatted(name, className, path, file));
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
