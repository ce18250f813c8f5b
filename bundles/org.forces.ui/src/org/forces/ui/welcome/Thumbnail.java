package org.forces.ui.welcome;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.forces.edit.Sketcher;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.geometry.Box;
import org.forces.edit.paint.Ink;
import org.forces.edit.paint.Theme;
import org.forces.model.design.Datapath;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.project.Example;
import org.forces.ui.widgets.Labels;

/** A small wordless picture of an example's diagram. It is worked out in the background. */
final class Thumbnail {
    private static final int HEIGHT = 84;
    private static final int MARGIN = 8;

    private final Canvas canvas;
    private Optional<Diagram> diagram = Optional.empty();

    Thumbnail(Composite parent, Example example) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, HEIGHT).applyTo(canvas);
        canvas.addPaintListener(event -> diagram.ifPresent(drawn -> paint(event.gc, drawn)));
        Background.quiet("Drawing " + example.name(), () -> {
                    try {
                        Datapath design = ModelFiles.parseDesign(example.designText(), example.name());
                        Diagram drawn = Diagram.of(Sketcher.sketch(design, Catalog.builtIn()));
                        Ui.later(canvas, () -> {
                            diagram = Optional.of(drawn);
                            canvas.redraw();
                        });
                    } catch (IOException e) {
                        Ui.log(e);
                    }
                })
                .schedule();
    }

    private void paint(GC gc, Diagram drawn) {
        Theme theme = Labels.isDark() ? Theme.DARK : Theme.LIGHT;
        Box all = drawn.bounds();
        int width = canvas.getSize().x;
        float scale = Math.min(
                (width - 2f * MARGIN) / Math.max(all.width(), 1),
                (HEIGHT - MARGIN) / (float) Math.max(all.height(), 1));
        Transform fit = new Transform(gc.getDevice());
        fit.translate(width / 2f, HEIGHT / 2f);
        fit.scale(scale, scale);
        fit.translate(-all.centre().x(), -all.centre().y());
        gc.setAntialias(SWT.ON);
        gc.setTransform(fit);
        drawn.sections()
                .forEach(section ->
                        fill(gc, section.bounds(), (section.flood() ? theme.flood() : theme.split()).faded(0.14)));
        gc.setAlpha(255);
        gc.setLineWidth(Math.round(1.2f / scale));
        for (LinkShape link : drawn.links()) {
            gc.setForeground(color(link.exception() ? theme.border() : theme.link()));
            gc.drawPolyline(link.route().points().stream()
                    .flatMapToInt(point -> IntStream.of(point.x(), point.y()))
                    .toArray());
        }
        drawn.nodes()
                .forEach(node -> fill(
                        gc, node.bounds(), theme.accent(node.face().family()).towards(theme.card(), 0.25)));
        fit.dispose();
    }

    private static void fill(GC gc, Box box, Ink ink) {
        gc.setAlpha(ink.alpha());
        gc.setBackground(color(ink));
        gc.fillRoundRectangle(box.x(), box.y(), box.width(), box.height(), 30, 30);
    }

    private static Color color(Ink ink) {
        return new Color(ink.red(), ink.green(), ink.blue());
    }
}
