package org.forces.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.design.Datapath;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;
import org.forces.model.design.SetValue;
import org.forces.model.design.Setting;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.LfbClass;
import org.forces.model.source.Blanks;
import org.forces.model.source.Origin;
import org.forces.model.typed.Numbers;
import org.forces.model.value.ValueException;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Role;
import org.forces.validation.topology.Section;
import org.forces.validation.topology.Sections;
import org.forces.validation.topology.Topology;

/**
 * The structure of a design at one moment: classes, links and sections, with no values but the Splitters' types. It
 * reads no file and parses no table, so an editor can afford one on the UI thread after every edit.
 */
public final class Skeleton {
    static final String PARALLEL_TYPE = "ParallelType";

    private final Map<Instance, Lfb> lfbs = new IdentityHashMap<>();
    private final Graph graph;
    private final Topology topology;
    private final Sections sections;

    public Skeleton(Datapath design, Catalog catalog) {
        List<Instance> instances = new ArrayList<>();
        for (Lfb lfb : design.getLfbs()) {
            instances.add(instance(lfb, catalog, instances.size() + 1));
            lfbs.put(instances.getLast(), lfb);
        }
        List<Connection> links =
                design.getLinks().stream().map(Skeleton::connection).toList();
        graph = new Graph(text(design.getName()), catalog, instances, links, Origin.NONE);
        topology = new Topology(graph);
        sections = new Sections(topology);
    }

    /** Its instances and links are the design's, one for one. Any thread may read it. */
    public Graph graph() {
        return graph;
    }

    public Topology topology() {
        return topology;
    }

    /** A section comes before those inside it. */
    public List<Section> sections() {
        return sections.all();
    }

    public Optional<Section> sectionOf(Lfb splitter) {
        return sections().stream()
                .filter(section -> lfb(section.splitter()) == splitter)
                .findFirst();
    }

    public Lfb lfb(Instance instance) {
        return Objects.requireNonNull(lfbs.get(instance));
    }

    public Lfb lfb(Node node) {
        return lfb(node.instance());
    }

    /** The LFBs of a branch, with all that its nested sections hold. */
    public List<Lfb> members(Branch branch) {
        Set<Lfb> members = new LinkedHashSet<>();
        Deque<Branch> pending = new ArrayDeque<>(List.of(branch));
        while (!pending.isEmpty()) {
            for (Node node : pending.remove().members()) {
                if (members.add(lfb(node)) && node.role() == Role.SPLITTER) {
                    sections.sectionOf(node).ifPresent(nested -> pending.addAll(nested.branches()));
                }
            }
        }
        return List.copyOf(members);
    }

    public static String name(Lfb lfb) {
        return text(lfb.getName());
    }

    public static Endpoint from(Link link) {
        return Endpoint.parse(text(link.getFrom()));
    }

    public static Endpoint to(Link link) {
        return Endpoint.parse(text(link.getTo()));
    }

    public static Connection connection(Link link) {
        return new Connection(from(link), to(link));
    }

    public static Optional<LfbClass> classOf(Lfb lfb, Catalog catalog) {
        String name = text(lfb.getClassName());
        String version = text(lfb.getVersion());
        OptionalLong id =
                name.isEmpty() || name.charAt(0) > '9' ? OptionalLong.empty() : Numbers.parse(name, IntKind.UINT32);
        return id.isPresent() ? catalog.lfbClass((int) id.getAsLong(), version) : catalog.lfbClass(name, version);
    }

    static String text(@Nullable String attribute) {
        return attribute == null ? "" : Blanks.strip(attribute);
    }

    private static Instance instance(Lfb lfb, Catalog catalog, int number) {
        Optional<LfbClass> lfbClass = classOf(lfb, catalog);
        if (lfbClass.isEmpty()) {
            return Instance.unknown(name(lfb), text(lfb.getClassName()), 0, number, Origin.NONE);
        }
        Instance instance = Instance.of(name(lfb), lfbClass.get(), number);
        for (Setting setting : lfb.getSettings()) {
            if (setting instanceof SetValue set && text(set.getPath()).equalsIgnoreCase(PARALLEL_TYPE)) {
                try {
                    instance = instance.with(PARALLEL_TYPE, text(set.getValue()));
                } catch (ValueException e) {
                    // Validation reports it; meanwhile the default stands.
                }
            }
        }
        return instance;
    }
}
