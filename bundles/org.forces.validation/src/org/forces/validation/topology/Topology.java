package org.forces.validation.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Names;
import org.forces.model.schema.Port;
import org.forces.model.source.Origin;

/**
 * The nodes and edges of a graph. Every link becomes an edge, a faulty one between its likeliest ends, so that one typo
 * does not take a section apart.
 */
public final class Topology {
    /** Each guess reads every name, so their number is bounded. */
    private static final int MOST_GUESSES = 32;

    /** The nodes of one LFB: the same one twice, unless its directions are independent. */
    private record Sides(Node main, Node inward) {}

    private record Output(String lfb, String port, int index) {}

    private final Graph graph;
    private final List<Node> created = new ArrayList<>();
    private final Map<String, Sides> sides;
    private final Set<String> ambiguous = new HashSet<>();
    private final Map<String, Optional<String>> missing = new LinkedHashMap<>();
    private final Map<Output, Edge> firstByOutput;
    private final Map<Port, Boolean> exceptions = new IdentityHashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Node> order;
    private final List<Edge> suspects;

    public Topology(Graph graph) {
        this.graph = graph;
        sides = HashMap.newHashMap(graph.instances().size());
        firstByOutput = HashMap.newHashMap(graph.links().size());
        for (Instance instance : graph.instances()) {
            if (sides.containsKey(instance.name())) {
                ambiguous.add(instance.name());
            } else {
                sides.put(instance.name(), sidesOf(instance));
            }
        }
        graph.links().forEach(this::add);
        order = PacketOrder.of(created);
        suspects = edges.stream().filter(Edge::isSuspect).toList();
    }

    /** Upstream before downstream, but for the links that close loops. */
    public List<Node> nodes() {
        return order;
    }

    /** One for each link of the graph, in its order. */
    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** The links that leave an LFB of the graph. */
    public List<Edge> edgesFrom(String lfb) {
        Sides both = Objects.requireNonNull(sides.get(lfb));
        return Stream.of(both.main(), both.inward())
                .distinct()
                .flatMap(node -> node.out().stream())
                .toList();
    }

    public List<Edge> suspectEdges() {
        return suspects;
    }

    public int size() {
        return created.size();
    }

    /** The names that links use and no LFB has, each with the name that was probably meant. */
    public Map<String, Optional<String>> missingLfbs() {
        return Collections.unmodifiableMap(missing);
    }

    /** Whether several LFBs have this name. */
    public boolean isAmbiguous(String lfb) {
        return ambiguous.contains(lfb);
    }

    /** The first link that leaves by the same output as this one. */
    public Optional<Edge> firstFromOutputOf(Edge edge) {
        return Optional.ofNullable(firstByOutput.get(outputOf(edge)));
    }

    /** The edge that a link between two existing LFBs would be. The topology does not change. */
    public Edge imagine(Connection link) {
        return edge(
                link,
                Objects.requireNonNull(sides.get(link.from().lfb())),
                Objects.requireNonNull(sides.get(link.to().lfb())));
    }

    /** Whether a link goes from an input to an output. */
    public boolean isBackwards(Connection link) {
        return graph.output(link.from()).isEmpty()
                && graph.input(link.from()).isPresent()
                && graph.output(link.to()).isPresent();
    }

    public boolean isException(Port output) {
        return exceptions.computeIfAbsent(output, Classes::isException);
    }

    private void add(Connection link) {
        Edge edge = edge(link, find(link.from().lfb()), find(link.to().lfb()));
        boolean suspect =
                isDoubtful(link.from(), edge.from(), edge.output()) || isDoubtful(link.to(), edge.to(), edge.input());
        if (suspect && isBackwards(link)) {
            edge = new Edge(
                    link,
                    find(link.to().lfb()).main(),
                    null,
                    find(link.from().lfb()).main(),
                    null,
                    false);
        }
        edge.suspect = suspect;
        Edge rival = firstByOutput.putIfAbsent(outputOf(edge), edge);
        if (rival != null) {
            rival.suspect = true;
            edge.suspect = true;
        }
        edge.from().out.add(edge);
        edge.to().in.add(edge);
        edges.add(edge);
    }

    private boolean isDoubtful(Endpoint end, Node node, Optional<Port> port) {
        return missing.containsKey(end.lfb())
                || ambiguous.contains(end.lfb())
                || node.hasKnownClass() && (port.isEmpty() || !port.get().group() && end.index() != 0);
    }

    private static Output outputOf(Edge edge) {
        Endpoint from = edge.link().from();
        return new Output(from.lfb(), edge.output().map(Port::name).orElse(from.port()), from.index());
    }

    private Edge edge(Connection link, Sides source, Sides target) {
        Optional<Port> output = source.main()
                .instance()
                .lfbClass()
                .flatMap(type -> type.output(link.from().port()));
        Optional<Port> input = target.main()
                .instance()
                .lfbClass()
                .flatMap(type -> type.input(link.to().port()));
        boolean inwardOutput =
                source.inward().role() == Role.ENTRY || link.from().port().equalsIgnoreCase(Classes.INTER_FE_UNWRAPPED);
        boolean inwardInput = link.to().port().equalsIgnoreCase(Classes.INTER_FE_INGRESS);
        boolean exception = output.map(this::isException)
                .orElseGet(() -> Classes.isExceptionName(link.from().port()));
        return new Edge(
                link,
                inwardOutput ? source.inward() : source.main(),
                output.orElse(null),
                inwardInput ? target.inward() : target.main(),
                input.orElse(null),
                exception);
    }

    private Sides find(String name) {
        Sides known = sides.get(name);
        if (known != null) {
            return known;
        }
        Optional<String> meant = missing.size() < MOST_GUESSES ? guess(name) : Optional.empty();
        Sides standIn = meant.map(sides::get).orElseGet(() -> sidesOf(Instance.unknown(name, "", 0, 0, Origin.NONE)));
        missing.put(name, meant);
        sides.put(name, standIn);
        return standIn;
    }

    /** The nearest name among the LFBs that could take the place: they have the port, and such an output is free. */
    private Optional<String> guess(String typed) {
        Optional<Endpoint> output =
                graph.linksFrom(typed).stream().map(Connection::from).findFirst();
        Optional<Endpoint> input =
                graph.linksTo(typed).stream().map(Connection::to).findFirst();
        return Spelling.nearest(
                typed,
                graph.instances().stream()
                        .map(Instance::name)
                        .filter(name -> input.stream()
                                .allMatch(end -> graph.input(end.withLfb(name)).isPresent()))
                        .filter(name -> output.stream()
                                .map(end -> end.withLfb(name))
                                .allMatch(end -> graph.output(end).isPresent()
                                        && graph.linksFrom(name).stream()
                                                .noneMatch(link -> link.from().equals(end))))
                        .toList());
    }

    private Sides sidesOf(Instance lfb) {
        List<Port> outputs = lfb.lfbClass().map(LfbClass::outputs).orElse(List.of());
        Optional<LfbClass> type = lfb.lfbClass().or(() -> likelyClass(lfb));
        if (type.isPresent() && type.get().isA(Classes.PHYSICAL_PORT)) {
            return new Sides(node(lfb, Role.EXIT, List.of()), node(lfb, Role.ENTRY, outputs));
        }
        if (lfb.isA(Classes.INTER_FE)
                && graph.linksTo(lfb.name()).stream()
                                .map(link -> Names.fold(link.to().port()))
                                .distinct()
                                .count()
                        > 1) {
            Map<Boolean, List<Port>> inward = outputs.stream()
                    .collect(Collectors.partitioningBy(port -> port.name().equals(Classes.INTER_FE_UNWRAPPED)));
            return new Sides(
                    node(lfb, Role.PLAIN, inward.getOrDefault(false, List.of())),
                    node(lfb, Role.PLAIN, inward.getOrDefault(true, List.of())));
        }
        Node only = node(lfb, type.map(Classes::role).orElse(Role.PLAIN), outputs);
        return new Sides(only, only);
    }

    /** Tells a misspelt Splitter, Merger or physical port by the ports that its links use. */
    private Optional<LfbClass> likelyClass(Instance lfb) {
        return Stream.of(Classes.SPLITTER, Classes.MERGER, Classes.PHYSICAL_PORT)
                .flatMap(name -> graph.catalog().lfbClass(name).stream())
                .filter(type -> graph.linksFrom(lfb.name()).stream()
                                .anyMatch(
                                        link -> type.output(link.from().port()).isPresent())
                        || graph.linksTo(lfb.name()).stream()
                                .anyMatch(link -> type.input(link.to().port()).isPresent()))
                .findFirst();
    }

    private Node node(Instance lfb, Role role, List<Port> outputs) {
        Node node = new Node(created.size(), lfb, role, outputs);
        created.add(node);
        return node;
    }
}
