package org.forces.validation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.model.files.Designs;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Port;

/**
 * A design under construction. LFBs are written {@code name:Class Path=value}, and links as chains such as
 * {@code a > b.Port > c}, where a missing port is the class's first and a missing group index is the next free one.
 */
final class Draft {
    record Lfb(String name, String className, Map<String, String> values) {}

    final List<Lfb> lfbs = new ArrayList<>();
    final List<Connection> links = new ArrayList<>();
    private final Map<String, String> classes = new HashMap<>();
    private final Map<String, Integer> usedIndexes = new HashMap<>();

    /** RFC 7409's Figure 2. */
    static Draft flood() {
        return ports().add(
                        "split:Ext-Splitter",
                        "classify:Ext-Classifier",
                        "meter:Ext-Meter",
                        "ttl:Ext-IPv4TTLDecrement",
                        "merge:Ext-Merger")
                .link(
                        "in > split > classify > meter > merge > out",
                        "split > ttl > merge",
                        "meter.ExceptionOut > merge.InvalidIn",
                        "ttl.ExceptionOut > merge.InvalidIn");
    }

    /** RFC 7409's Figure 1. */
    static Draft split() {
        return ports().add("split:Ext-Splitter ParallelType=Split", "a:Ext-Regex", "b:Ext-Regex", "merge:Ext-Merger")
                .link(
                        "in > split > a > merge > out",
                        "split > b > merge",
                        "a.ExceptionOut > merge.InvalidIn",
                        "b.ExceptionOut > merge.InvalidIn");
    }

    /** A flood whose first branch is another flood. */
    static Draft nested() {
        return ports().add(
                        "split:Ext-Splitter",
                        "inner:Ext-NestedSplitter",
                        "a:Ext-Counter",
                        "b:Ext-Classifier",
                        "join:Ext-NestedMerger",
                        "c:Ext-Counter",
                        "merge:Ext-Merger")
                .link("in > split > inner > a > join > merge > out", "inner > b > join", "split > c > merge");
    }

    /** RFC 6956's IPv4 forwarding, leaving by the port that it came in by. */
    static Draft router() {
        return new Draft()
                .add(
                        "phy:EtherPHYCop AdminStatus=Up",
                        "mac:EtherMACIn AdminStatus=Up",
                        "sort:EtherClassifier",
                        "check:IPv4Validator",
                        "lpm:IPv4UcastLPM",
                        "hop:IPv4NextHop",
                        "encap:EtherEncap",
                        "egress:BasicMetadataDispatch",
                        "send:EtherMACOut AdminStatus=Up")
                .link("phy > mac > sort > check > lpm > hop > encap > egress > send > phy");
    }

    static Draft ports() {
        return new Draft().add("in:EtherPHYCop AdminStatus=Up", "out:EtherPHYCop AdminStatus=Up");
    }

    Draft add(String... declarations) {
        for (String declaration : declarations) {
            String[] words = declaration.split("[: ]");
            Lfb lfb = new Lfb(words[0], words[1], new LinkedHashMap<>());
            Stream.of(words)
                    .skip(2)
                    .map(word -> word.split("=", 2))
                    .forEach(pair -> lfb.values().put(pair[0], pair[1]));
            lfbs.add(lfb);
            classes.putIfAbsent(lfb.name(), lfb.className());
        }
        return this;
    }

    Draft link(String... chains) {
        for (String chain : chains) {
            String[] ends = chain.split(" > ");
            for (int i = 1; i < ends.length; i++) {
                links.add(new Connection(end(ends[i - 1], false), end(ends[i], true)));
            }
        }
        return this;
    }

    /** Removes the one link that starts with this text. */
    Draft cut(String from) {
        int before = links.size();
        links.removeIf(link -> link.from().toString().startsWith(from));
        assertEquals(before - 1, links.size(), "links from " + from);
        return this;
    }

    /** Removes an LFB and its links. */
    Draft remove(String name) {
        lfbs.remove(lfb(name));
        links.removeIf(link -> link.from().lfb().equals(name) || link.to().lfb().equals(name));
        return this;
    }

    Draft set(String name, String path, String value) {
        lfb(name).values().put(path, value);
        return this;
    }

    Draft retype(String name, String className) {
        lfbs.set(lfbs.indexOf(lfb(name)), new Lfb(name, className, lfb(name).values()));
        return this;
    }

    Lfb lfb(String name) {
        return lfbs.stream().filter(lfb -> lfb.name().equals(name)).findFirst().orElseThrow();
    }

    String xml() {
        StringBuilder xml = new StringBuilder("<datapath xmlns=\"urn:forces-studio:datapath:1\" name=\"draft\">\n");
        for (Lfb lfb : lfbs) {
            xml.append("<lfb name=\"" + lfb.name() + "\" class=\"" + lfb.className() + "\">\n");
            lfb.values().forEach((path, value) -> xml.append("<set path=\"" + path + "\">" + value + "</set>\n"));
            xml.append("</lfb>\n");
        }
        links.forEach(link -> xml.append("<link from=\"" + link.from() + "\" to=\"" + link.to() + "\"/>\n"));
        return xml + "</datapath>\n";
    }

    Graph graph() {
        return assertDoesNotThrow(
                () -> Designs.parse(xml(), Path.of("draft.datapath")).graph());
    }

    private Endpoint end(String text, boolean input) {
        Endpoint given = Endpoint.parse(text);
        Optional<LfbClass> type = Catalog.builtIn().lfbClass(classes.getOrDefault(given.lfb(), ""));
        Optional<Port> port = type.map(known -> input ? known.inputs() : known.outputs())
                .flatMap(ports -> ports.stream()
                        .filter(each -> given.port().isEmpty() || each.name().equals(given.port()))
                        .findFirst());
        if (port.isEmpty() || given.indexed()) {
            return given;
        }
        return Endpoint.of(
                given.lfb(),
                port.get(),
                port.get().group()
                        ? usedIndexes.merge(given.lfb() + "." + port.get().name(), 1, Integer::sum) - 1
                        : 0);
    }
}
