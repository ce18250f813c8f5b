package org.forces.bench.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.forces.edit.Edit;
import org.forces.edit.Edits;
import org.forces.edit.Fragment;
import org.forces.edit.Positions;
import org.forces.edit.Sketcher;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.export.ImageSurface;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.DiagramPainter;
import org.forces.edit.paint.Marks;
import org.forces.edit.paint.Theme;
import org.forces.model.design.Datapath;
import org.forces.model.design.DesignFactory;
import org.forces.model.design.Lfb;
import org.forces.model.graph.Endpoint;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.model.source.FormatException;

/**
 * What the editor does on its UI thread, on the editor's own diagram, router and painter but into an image. Each
 * method returns how many times it did its work.
 */
final class EditorWorkload {
    private static final Box WINDOW = new Box(0, 0, 1600, 900);
    private static final int COLUMNS = 4;
    private static final int DRAG_STEPS = 6;

    /** RFC 7409's Figure 2 between two counters and a scanner. */
    private static final String TILE = """
        <datapath>
          <lfb name="before" class="Ext-Counter"/>
          <lfb name="split" class="Ext-Splitter"/>
          <lfb name="classify" class="Ext-Classifier"/>
          <lfb name="meter" class="Ext-Meter"/>
          <lfb name="ttl" class="Ext-IPv4TTLDecrement"/>
          <lfb name="merge" class="Ext-Merger"/>
          <lfb name="scan" class="Ext-Regex"/>
          <lfb name="after" class="Ext-Counter"/>
          <link from="before.PktsOut" to="split.SplitterIn"/>
          <link from="split.SplitterOut[0]" to="classify.PktsIn"/>
          <link from="split.SplitterOut[1]" to="ttl.PktsIn"/>
          <link from="classify.PktsOut" to="meter.PktsIn"/>
          <link from="meter.PktsOut" to="merge.MergerIn[0]"/>
          <link from="ttl.PktsOut" to="merge.MergerIn[1]"/>
          <link from="meter.ExceptionOut" to="merge.InvalidIn[0]"/>
          <link from="ttl.ExceptionOut" to="merge.InvalidIn[1]"/>
          <link from="merge.MergerOut" to="scan.PktsIn"/>
          <link from="scan.PktsOut" to="after.PktsIn"/>
        </datapath>
        """;

    private final Catalog catalog = Catalog.builtIn();
    private final Datapath design = DesignFactory.eINSTANCE.createDatapath();
    private final Diagram diagram;
    private final NodeShape dragged;
    private final Box sight;
    private final ImageSurface window;
    private final Positions positions;
    private int drops;
    private int renames;

    /** Copies of the tile in a grid, chained along each row. The window is on one that has neighbours all round. */
    EditorWorkload(int lfbs) throws FormatException {
        Datapath one = ModelFiles.parseDesign(TILE, "tile");
        Diagram drawn = Diagram.of(Sketcher.sketch(one, catalog));
        Fragment tile = Fragment.of(one, drawn.nodes());
        Box pitch = drawn.bounds().grown(40);
        Edits edits = new Edits(design, catalog);
        List<Map<String, Lfb>> copies = new ArrayList<>();
        for (int i = 0; i < lfbs / one.getLfbs().size(); i++) {
            copies.add(
                    tile.paste(edits, new Point(i % COLUMNS * pitch.width(), i / COLUMNS * pitch.height()).snapped()));
            if (i % COLUMNS > 0) {
                edits.link(
                        Endpoint.of(named(copies.get(i - 1), "after").getName(), "PktsOut"),
                        Endpoint.of(named(copies.get(i), "before").getName(), "PktsIn"));
            }
        }
        diagram = Diagram.of(Sketcher.sketch(design, catalog));
        positions = new Positions(design);
        dragged = diagram.node(named(copies.get(3 * COLUMNS + 1), "ttl")).orElseThrow();
        sight = WINDOW.at(dragged.bounds().centre().minus(WINDOW.centre()));
        window = new ImageSurface(sight, 1);
    }

    int paint() {
        window.fill(sight, 0, Theme.LIGHT.background());
        new DiagramPainter(window, Theme.LIGHT, Marks.NONE, 1).paint(diagram, sight);
        return 1;
    }

    int drag() {
        return wander(this::paint);
    }

    int route() {
        return wander(() -> {});
    }

    int drop() {
        Point corner = dragged.bounds().corner().plus(drops++ % 2 == 0 ? Point.GRID : -Point.GRID, 0);
        positions.move("Move", Map.of(dragged.element(), corner)).orElseThrow().execute();
        diagram.place(Map.of(dragged, corner));
        return 1;
    }

    /** Any edit but a move has the whole design read again. */
    int edit() {
        Edit.of("Rename", design, () -> new Edits(design, catalog).rename(dragged.element(), "lfb" + renames++ % 2))
                .execute();
        diagram.update(Sketcher.sketch(design, catalog));
        return 1;
    }

    int overview() {
        Box all = diagram.bounds();
        double zoom = Math.min(WINDOW.width() / (double) all.width(), WINDOW.height() / (double) all.height());
        try (ImageSurface image = new ImageSurface(all, zoom)) {
            new DiagramPainter(image, Theme.LIGHT, Marks.NONE, zoom).paint(diagram, all);
        }
        return 1;
    }

    /** Drags the LFB down and left, and back to where it was. */
    private int wander(Runnable afterEachStep) {
        Point home = dragged.bounds().corner();
        for (int step = DRAG_STEPS - 1; step >= 0; step--) {
            diagram.move(Map.of(dragged, home.plus(-2 * step * Point.GRID, step * Point.GRID)));
            afterEachStep.run();
        }
        return DRAG_STEPS;
    }

    private static Lfb named(Map<String, Lfb> copy, String name) {
        return Objects.requireNonNull(copy.get(name));
    }
}
