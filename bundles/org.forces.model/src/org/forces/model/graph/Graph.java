package org.forces.model.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Port;
import org.forces.model.source.Origin;

/** The LFBs and links of a datapath. One that was made from a design has them in the design's order, one for one. */
public final class Graph {
    private final String name;
    private final Catalog catalog;
    private final List<Instance> instances;
    private final List<Connection> links;
    private final Origin origin;
    private final Map<String, Instance> byName = new HashMap<>();
    private final Map<Long, Instance> byId = new HashMap<>();
    private final Map<String, List<Connection>> outgoing = new HashMap<>();
    private final Map<String, List<Connection>> incoming = new HashMap<>();

    public Graph(String name, Catalog catalog, List<Instance> instances, List<Connection> links, Origin origin) {
        this.name = name;
        this.catalog = catalog;
        this.instances = List.copyOf(instances);
        this.links = List.copyOf(links);
        this.origin = origin;
        for (Instance instance : instances) {
            byName.putIfAbsent(instance.name(), instance);
            byId.putIfAbsent(key(instance.classId(), instance.instanceId()), instance);
        }
        for (Connection link : links) {
            outgoing.computeIfAbsent(link.from().lfb(), _ -> new ArrayList<>(2)).add(link);
            incoming.computeIfAbsent(link.to().lfb(), _ -> new ArrayList<>(2)).add(link);
        }
    }

    public String name() {
        return name;
    }

    /** The built-in libraries and the design's own. */
    public Catalog catalog() {
        return catalog;
    }

    public List<Instance> instances() {
        return instances;
    }

    public List<Connection> links() {
        return links;
    }

    public Origin origin() {
        return origin;
    }

    /** The first LFB with exactly this name. */
    public Optional<Instance> instance(String lfbName) {
        return Optional.ofNullable(byName.get(lfbName));
    }

    public Optional<Instance> instance(int classId, int instanceId) {
        return Optional.ofNullable(byId.get(key(classId, instanceId)));
    }

    public List<Connection> linksFrom(String lfbName) {
        return Collections.unmodifiableList(outgoing.getOrDefault(lfbName, List.of()));
    }

    public List<Connection> linksTo(String lfbName) {
        return Collections.unmodifiableList(incoming.getOrDefault(lfbName, List.of()));
    }

    /** The port that a link leaves, if the LFB, its class and the port all exist. */
    public Optional<Port> output(Endpoint from) {
        return instance(from.lfb()).flatMap(Instance::lfbClass).flatMap(lfbClass -> lfbClass.output(from.port()));
    }

    /** The port that a link enters, if the LFB, its class and the port all exist. */
    public Optional<Port> input(Endpoint to) {
        return instance(to.lfb()).flatMap(Instance::lfbClass).flatMap(lfbClass -> lfbClass.input(to.port()));
    }

    public Graph withInstances(List<Instance> otherInstances) {
        return new Graph(name, catalog, otherInstances, links, origin);
    }

    public Graph withLinks(List<Connection> otherLinks) {
        return new Graph(name, catalog, instances, otherLinks, origin);
    }

    private static long key(int classId, int instanceId) {
        return (long) classId << 32 | Integer.toUnsignedLong(instanceId);
    }
}
