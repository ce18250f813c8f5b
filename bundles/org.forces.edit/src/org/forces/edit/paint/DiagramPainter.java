package org.forces.edit.paint;

import java.util.Comparator;
import java.util.List;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.paint.Surface.Anchor;

/** Paints part of a diagram, back to front. It visits only the shapes in that part. */
public final class DiagramPainter {
    /** Below this zoom, text could not be read and is left out. */
    public static final double LEAST_DETAILED_ZOOM = 0.35;

    /** How far a shape's marks may reach beyond it. */
    private static final int REACH = 60;

    private final Surface surface;
    private final Theme theme;
    private final Marks marks;
    private final boolean detailed;

    public DiagramPainter(Surface surface, Theme theme, Marks marks, double zoom) {
        this.surface = surface;
        this.theme = theme;
        this.marks = marks;
        this.detailed = zoom >= LEAST_DETAILED_ZOOM;
    }

    /** Paints over a background that the caller has filled. */
    public void paint(Diagram diagram, Box area) {
        Box reach = area.grown(REACH);
        diagram.sectionsIn(reach).forEach(this::section);
        List<LinkShape> links = diagram.linksIn(reach).stream()
                .sorted(Comparator.comparing((LinkShape link) -> marks.selected(link))
                        .thenComparing(link -> !link.exception())
                        .thenComparingInt(link -> link.route().start().x())
                        .thenComparingInt(link -> link.route().start().y()))
                .toList();
        List<NodeShape> nodes = diagram.nodesIn(reach).stream()
                .sorted(Comparator.comparing(marks::selected))
                .toList();
        LinkPainter linkPainter = new LinkPainter(surface, theme, marks);
        NodePainter nodePainter = new NodePainter(surface, theme, marks);
        links.forEach(detailed ? linkPainter::paint : linkPainter::sketch);
        nodes.forEach(detailed ? nodePainter::paint : nodePainter::sketch);
        if (detailed) {
            LabelPainter labels = new LabelPainter(surface, theme, marks, diagram);
            nodes.forEach(labels::paint);
            links.reversed().forEach(labels::paint);
        }
    }

    private void section(SectionShape section) {
        Ink hue = section.flood() ? theme.flood() : theme.split();
        Box box = section.bounds();
        surface.fill(box, 14, hue.faded(0.07));
        if (detailed) {
            surface.outline(box, 14, Pen.solid(hue.faded(0.35), 1));
            surface.text(
                    Lettering.TAG.fit(section.label(), box.width() - 2 * SectionShape.MARGIN),
                    box.corner().plus(SectionShape.MARGIN, SectionShape.TITLE / 2 + 3),
                    Anchor.START,
                    Lettering.TAG,
                    hue);
        }
    }
}
