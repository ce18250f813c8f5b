package org.forces.sirius.viewpoint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.Edits;
import org.forces.edit.Skeleton;
import org.forces.edit.Sketcher;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.diagram.Shape;
import org.forces.edit.diagram.Sketch;
import org.forces.model.design.Datapath;
import org.forces.model.design.DesignFactory;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;
import org.forces.validation.LinkAdvisor;

/**
 * The semantic resource of a Sirius session: a copy of a design's LFBs and links, and their ports and sections.
 *
 * <p>Sirius lets nothing in a session change outside its own transactions, while a design is shared with the built-in
 * editor, the property sheets and the undo history. So tools change the design, and the mirror follows it.
 */
public final class Mirror extends ResourceImpl {
    private record PortKey(Lfb lfb, boolean input, String label) {}

    private final Host host;
    private final Datapath root = DesignFactory.eINSTANCE.createDatapath();
    private final Diagram diagram;

    /** By what each copy stands for: an LFB or link of the design, a port's key, or a section's Splitter's shape. */
    private Map<Object, EObject> copies = Map.of();

    /** For each copy: its NodeShape, LinkShape, Pin or SectionShape. */
    private Map<EObject, Object> shapes = Map.of();

    private Findings findings;
    private @Nullable LinkAdvisor advisor;
    private @Nullable Link advisedLink;

    public Mirror(URI uri, Host host) {
        super(uri);
        this.host = host;
        diagram = Diagram.of(sketch());
        findings = new Findings(diagram, List.of());
        getContents().add(root);
        follow();
    }

    static Mirror of(EObject copy) {
        return (Mirror) copy.eResource();
    }

    /** Catches up with the design and its problems. What remains keeps its identity, and so its view. */
    public void follow() {
        diagram.update(sketch());
        Map<Object, EObject> kept = new LinkedHashMap<>();
        Map<EObject, Object> shown = new LinkedHashMap<>();
        BiFunction<Object, EClass, EObject> copyOf = (key, type) ->
                kept.computeIfAbsent(key, _ -> copies.containsKey(key) ? copies.get(key) : EcoreUtil.create(type));
        diagram.sections().forEach(section -> shown.put(copyOf.apply(section.splitter(), Shapes.SECTION), section));
        for (NodeShape node : diagram.nodes()) {
            shown.put(
                    copyAttributes(
                            node.element(),
                            copyOf.apply(node.element(), node.element().eClass())),
                    node);
            node.pins().forEach(pin -> shown.put(copyOf.apply(keyOf(pin), Shapes.PORT), pin));
        }
        for (LinkShape link : diagram.links()) {
            if (!link.dangles()) {
                shown.put(
                        copyAttributes(
                                link.element(),
                                copyOf.apply(link.element(), link.element().eClass())),
                        link);
            }
        }
        copies = kept;
        shapes = shown;
        findings = new Findings(diagram, host.problems());
        advisor = null;
        ECollections.setEList(root.getLfbs(), only(Lfb.class));
        ECollections.setEList(root.getLinks(), only(Link.class));
        ECollections.setEList(
                getContents(),
                Stream.concat(
                                Stream.of(root),
                                shown.keySet().stream()
                                        .filter(copy -> copy.eClass().getEPackage() == Shapes.PACKAGE))
                        .toList());
    }

    public Datapath root() {
        return root;
    }

    /** The geometry that the built-in editor would show. */
    public Diagram diagram() {
        return diagram;
    }

    /** The NodeShape, LinkShape, Pin or SectionShape of a copy. */
    public Optional<Object> shape(@Nullable EObject copy) {
        return copy == null ? Optional.empty() : Optional.ofNullable(shapes.get(copy));
    }

    /** The design's own LFB or link behind a copy. A port stands for its LFB. */
    public Optional<EObject> original(@Nullable EObject copy) {
        return shape(copy)
                .map(shape -> shape instanceof Pin pin ? pin.node() : shape)
                .filter(Shape.class::isInstance)
                .map(shape -> ((Shape) shape).element());
    }

    Host host() {
        return host;
    }

    Findings findings() {
        return findings;
    }

    <T> Optional<T> shape(EObject copy, Class<T> type) {
        return shape(copy).filter(type::isInstance).map(type::cast);
    }

    @Nullable
    EObject port(@Nullable Pin pin) {
        return pin == null ? null : copies.get(keyOf(pin));
    }

    /** Kept until the design changes, since Sirius asks at every movement of the mouse. */
    LinkAdvisor advisor(@Nullable Link moved) {
        LinkAdvisor known = advisor;
        if (known == null || moved != advisedLink) {
            known = moved == null
                    ? LinkAdvisor.of(host.graph(), host.capabilities())
                    : LinkAdvisor.replacing(host.graph(), host.capabilities(), Skeleton.connection(moved));
            advisor = known;
            advisedLink = moved;
        }
        return known;
    }

    /** Changes the design. Places that the diagram chose itself are written too, so that nothing jumps. */
    public void edit(String label, Consumer<Edits> change) {
        host.edit(label, edits -> {
            edits.keepPlaces(diagram);
            change.accept(edits);
        });
    }

    private Sketch sketch() {
        return Sketcher.sketch(host.design(), host.graph().catalog());
    }

    private <T> List<T> only(Class<T> type) {
        return shapes.keySet().stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static PortKey keyOf(Pin pin) {
        return new PortKey(pin.node().element(), pin.input(), pin.socket().label());
    }

    private static EObject copyAttributes(EObject original, EObject copy) {
        for (EAttribute attribute : original.eClass().getEAllAttributes()) {
            if (!attribute.isTransient() && !Objects.equals(original.eGet(attribute), copy.eGet(attribute))) {
                copy.eSet(attribute, original.eGet(attribute));
            }
        }
        return copy;
    }
}
