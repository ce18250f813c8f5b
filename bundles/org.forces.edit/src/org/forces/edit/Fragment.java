package org.forces.edit;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Datapath;
import org.forces.model.design.DesignFactory;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.model.source.FormatException;

/**
 * Some LFBs with their values, their positions and the links between them. On the clipboard it is a small design in
 * the file format, so it can also be pasted into, or copied from, any text.
 */
public final class Fragment {
    private final Datapath part;

    private Fragment(Datapath part) {
        this.part = part;
    }

    /** Copies nodes of a design's diagram. */
    public static Fragment of(Datapath design, Collection<NodeShape> nodes) {
        Datapath part = DesignFactory.eINSTANCE.createDatapath();
        Positions positions = new Positions(part);
        Set<String> names = new HashSet<>();
        Map<Lfb, Point> corners = new HashMap<>();
        nodes.forEach(node -> corners.put(node.element(), node.bounds().corner()));
        for (Lfb lfb : design.getLfbs()) {
            Point corner = corners.get(lfb);
            if (corner != null) {
                part.getLfbs().add(EcoreUtil.copy(lfb));
                positions.set(part.getLfbs().getLast(), corner);
                names.add(Skeleton.name(lfb));
            }
        }
        design.getLinks().stream()
                .filter(link -> names.contains(Skeleton.from(link).lfb())
                        && names.contains(Skeleton.to(link).lfb()))
                .forEach(link -> part.getLinks().add(EcoreUtil.copy(link)));
        part.getLibraries().addAll(EcoreUtil.copyAll(design.getLibraries()));
        return new Fragment(part);
    }

    /** Reads the clipboard's text for pasting into the design in the given file. */
    public static Fragment parse(String text, Path file) throws FormatException {
        Datapath part = ModelFiles.parseDesign(text, "The clipboard");
        Locations.change(part, location -> Locations.relative(location, file));
        return new Fragment(part);
    }

    /** The text for the clipboard. Tables and libraries are named in full, as seen from the file copied from. */
    public String toText(Path file) {
        Datapath copy = EcoreUtil.copy(part);
        Locations.change(copy, location -> Locations.absolute(location, file));
        return ModelFiles.toText(copy);
    }

    /** What the LFBs cover. */
    public Box bounds(Catalog catalog) {
        return Box.enclosing(diagram(catalog).nodes().stream().map(NodeShape::bounds))
                .orElse(Box.EMPTY);
    }

    /** Adds a copy to a design, so far from where it was, and returns the new LFBs by their former names. */
    public SequencedMap<String, Lfb> paste(Edits edits, Point offset) {
        Datapath design = edits.design();
        Identities identities = new Identities(design, edits.catalog());
        SequencedMap<String, Lfb> pasted = new LinkedHashMap<>();
        Map<String, String> names = new HashMap<>();
        for (NodeShape node : diagram(edits.catalog()).nodes()) {
            Lfb lfb = EcoreUtil.copy(node.element());
            identities.claim(lfb);
            design.getLfbs().add(lfb);
            edits.move(lfb, node.bounds().corner().plus(offset));
            pasted.putIfAbsent(node.face().name(), lfb);
            names.putIfAbsent(node.face().name(), lfb.getName());
        }
        for (Link link : EcoreUtil.copyAll(part.getLinks())) {
            Edits.renameEnds(link, names);
            design.getLinks().add(link);
        }
        if (pasted.values().stream()
                .anyMatch(lfb -> Skeleton.classOf(lfb, edits.catalog()).isEmpty())) {
            part.getLibraries().forEach(library -> edits.useLibrary(Skeleton.text(library.getLocation())));
        }
        return pasted;
    }

    private Diagram diagram(Catalog catalog) {
        return Diagram.of(Sketcher.sketch(part, catalog));
    }
}
