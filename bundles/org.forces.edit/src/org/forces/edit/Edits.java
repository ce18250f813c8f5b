package org.forces.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Datapath;
import org.forces.model.design.DesignFactory;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;
import org.forces.model.design.SetValue;
import org.forces.model.design.Setting;
import org.forces.model.graph.Endpoint;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Names;
import org.forces.model.schema.Port;
import org.forces.model.source.Blanks;
import org.forces.validation.topology.Classes;

/**
 * The changes that editors make to a design, each of which keeps its LFBs, links and layout in step. They act at once:
 * run them inside an {@link Edit} to make them undoable. An instance serves for one edit.
 */
public final class Edits {
    private static final String ADMIN_STATUS = "AdminStatus";
    private static final String UP = "Up";

    private final Datapath design;
    private final Catalog catalog;
    private final Positions positions;

    public Edits(Datapath design, Catalog catalog) {
        this.design = design;
        this.catalog = catalog;
        positions = new Positions(design);
    }

    public Datapath design() {
        return design;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The first LFB of this name. */
    public Optional<Lfb> find(String name) {
        return design.getLfbs().stream()
                .filter(lfb -> Skeleton.name(lfb).equals(name))
                .findFirst();
    }

    /** Adds an LFB with a free name and instance ID. Until it is moved, diagrams choose its place. */
    public Lfb add(LfbClass lfbClass) {
        return add(lfbClass, Identities.nameFor(lfbClass));
    }

    /** As {@link #add(LfbClass)}; a number is appended to the name if it is taken. */
    public Lfb add(LfbClass lfbClass, String name) {
        Lfb lfb = DesignFactory.eINSTANCE.createLfb();
        lfb.setName(name);
        lfb.setClassName(lfbClass.name());
        new Identities(design, catalog).claim(lfb);
        // RFC 6956's ports are down until they are told otherwise, but who draws one wants it to pass packets.
        lfbClass.component(ADMIN_STATUS).filter(Edits::canBeUp).ifPresent(_ -> setValue(lfb, ADMIN_STATUS, UP));
        design.getLfbs().add(lfb);
        return lfb;
    }

    /** The name that {@link #add(LfbClass)} would give. */
    public String nameFor(LfbClass lfbClass) {
        return new Identities(design, catalog).freeName(Identities.nameFor(lfbClass));
    }

    /** Deletes links, and LFBs with their links and positions. */
    public void delete(Collection<? extends EObject> elements) {
        Set<EObject> doomed = new HashSet<>(elements);
        Set<String> gone = new HashSet<>();
        for (EObject element : doomed) {
            if (element instanceof Lfb lfb) {
                gone.add(Skeleton.name(lfb));
                positions.remove(lfb);
            }
        }
        design.getLfbs().removeAll(doomed);
        // An LFB that shared its name with a deleted one keeps the links.
        design.getLfbs().forEach(lfb -> gone.remove(Skeleton.name(lfb)));
        design.getLinks().stream()
                .filter(link -> gone.contains(Skeleton.from(link).lfb())
                        || gone.contains(Skeleton.to(link).lfb()))
                .forEach(doomed::add);
        design.getLinks().removeAll(doomed);
    }

    /** Why the LFB cannot have this name, if it cannot. */
    public Optional<String> objectionToName(Lfb lfb, String name) {
        String wanted = Blanks.strip(name);
        if (wanted.isEmpty()) {
            return Optional.of("An LFB needs a name.");
        }
        if (wanted.codePoints().anyMatch(c -> Character.isISOControl(c) || !Character.isDefined(c))) {
            return Optional.of("A name cannot hold control characters.");
        }
        return find(wanted).filter(other -> other != lfb).map(_ -> "Another LFB is named " + wanted + ".");
    }

    /** Renames an LFB, and its links and position with it. */
    public void rename(Lfb lfb, String name) {
        objectionToName(lfb, name).ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
        String former = Skeleton.name(lfb);
        String wanted = Blanks.strip(name);
        if (find(former).orElse(null) == lfb) {
            design.getLinks().forEach(link -> renameEnds(link, Map.of(former, wanted)));
        }
        positions.rename(lfb, wanted);
        lfb.setName(wanted);
    }

    /** Gives an LFB another class. It keeps its values, and its instance ID if that is free. */
    public void setClass(Lfb lfb, LfbClass lfbClass) {
        lfb.setClassName(lfbClass.name());
        lfb.setVersion(null);
        new Identities(design, catalog, lfb).claimInstance(lfb);
    }

    public Link link(Endpoint from, Endpoint to) {
        Link link = DesignFactory.eINSTANCE.createLink();
        reconnect(link, from, to);
        design.getLinks().add(link);
        return link;
    }

    /** Gives a link other ends. It keeps its place in the file. */
    public void reconnect(Link link, Endpoint from, Endpoint to) {
        link.setFrom(from.toString());
        link.setTo(to.toString());
    }

    /** Leads a link through an unlinked LFB, by its first input and its first output that is not for exceptions. */
    public void insert(Lfb lfb, Link link) {
        LfbClass lfbClass = Skeleton.classOf(lfb, catalog).orElseThrow();
        Port output = lfbClass.outputs().stream()
                .min(Comparator.comparing(Classes::isException))
                .orElseThrow();
        Link onward = link(Endpoint.of(Skeleton.name(lfb), output, 0), Skeleton.to(link));
        reconnect(
                link,
                Skeleton.from(link),
                Endpoint.of(Skeleton.name(lfb), lfbClass.inputs().getFirst(), 0));
        design.getLinks().move(design.getLinks().indexOf(link) + 1, onward);
    }

    /** Sets a path to a value in the text notation, in place of whatever was set at or below that path. */
    public void setValue(Lfb lfb, String path, String value) {
        List<Setting> settings = lfb.getSettings();
        // An existing line is kept, with its comments, unless a later one would override it.
        Setting last = settings.stream()
                .filter(each -> covers(each.getPath(), path))
                .reduce((_, b) -> b)
                .orElse(null);
        SetValue set = last instanceof SetValue same && covers(path, same.getPath())
                ? same
                : DesignFactory.eINSTANCE.createSetValue();
        settings.removeAll(
                settingsAt(lfb, path).stream().filter(each -> each != set).toList());
        set.setValue(value);
        if (set != last) {
            set.setPath(path);
            settings.add(set);
        }
    }

    /** Removes every {@code set} and {@code table} at or below a path. */
    public void unset(Lfb lfb, String path) {
        lfb.getSettings().removeAll(settingsAt(lfb, path));
    }

    /** Adds a {@code library} line, unless the design has it. The location is relative to the design. */
    public void useLibrary(String location) {
        if (design.getLibraries().stream().noneMatch(each -> location.equals(each.getLocation()))) {
            design.getLibraries().add(DesignFactory.eINSTANCE.createLibraryRef());
            design.getLibraries().getLast().setLocation(location);
        }
    }

    /** The LFB's top left corner, if the design's layout gives one. */
    public Optional<Point> position(Lfb lfb) {
        return positions.of(lfb);
    }

    public void move(Lfb lfb, Point corner) {
        positions.set(lfb, corner);
    }

    /** Writes into the layout the places that a diagram chose itself, so that the file opens as it looks now. */
    public void keepPlaces(Diagram diagram) {
        diagram.nodes().stream()
                .filter(node -> position(node.element()).isEmpty())
                .forEach(node -> move(node.element(), node.bounds().corner()));
    }

    static void renameEnds(Link link, Map<String, String> names) {
        Endpoint from = Skeleton.from(link);
        Endpoint to = Skeleton.to(link);
        Optional.ofNullable(names.get(from.lfb()))
                .ifPresent(name -> link.setFrom(from.withLfb(name).toString()));
        Optional.ofNullable(names.get(to.lfb()))
                .ifPresent(name -> link.setTo(to.withLfb(name).toString()));
    }

    private static boolean canBeUp(Component status) {
        return status.access().writable()
                && status.type().actual() instanceof IntType type
                && type.special(UP).isPresent();
    }

    private static List<Setting> settingsAt(Lfb lfb, String path) {
        return lfb.getSettings().stream()
                .filter(each -> covers(path, each.getPath()))
                .toList();
    }

    private static boolean covers(@Nullable String outer, @Nullable String inner) {
        String prefix = Names.fold(Objects.requireNonNullElse(outer, ""));
        String path = Names.fold(Objects.requireNonNullElse(inner, ""));
        return path.equals(prefix) || path.startsWith(prefix + ".") || path.startsWith(prefix + "[");
    }
}
