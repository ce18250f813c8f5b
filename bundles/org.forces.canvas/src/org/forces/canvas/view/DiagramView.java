package org.forces.canvas.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.Hit;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Shape;
import org.forces.edit.diagram.Sketch;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.DiagramPainter;
import org.forces.edit.paint.Marks;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.overlay.TracePosition;

/** A diagram on a canvas, with its viewport, its selection and whatever the current gesture shows. */
public final class DiagramView {
    private static final int PIN_REACH_PIXELS = 8;
    private static final int GRID_PITCH = 40;
    private static final double LEAST_OPENING_ZOOM = 0.5;
    /** More LFBs than this are laid out and routed in the background when they first appear. */
    private static final int MOST_DRAWN_AT_ONCE = 200;

    private final DesignDocument document;
    private final Canvas canvas;
    private final Viewport viewport;
    private final Selection selection;
    private final EditorMarks marks;
    private final List<Runnable> repaintListeners = new ArrayList<>();
    private final List<Runnable> selectionListeners = new ArrayList<>();
    private final List<Runnable> contentListeners = new ArrayList<>();
    private final ScrollBars scrollBars;
    private final Drafting drafting;
    private Diagram diagram = new Diagram();
    /** Holds the whole diagram. A move only widens it, which spares a visit to every shape. */
    private Box extent = Box.EMPTY;

    private Feedback feedback = Feedback.NONE;
    private @Nullable Callout callout;
    private @Nullable Point menuPlace;
    private TracePosition traced = TracePosition.NONE;
    private boolean fitting = true;
    private boolean painted;

    public DiagramView(Composite parent, DesignDocument document) {
        this.document = document;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
        viewport = new Viewport(canvas, () -> {
            fitting = false;
            callout = null;
            redraw();
        });
        selection = new Selection(() -> {
            selectionListeners.forEach(Runnable::run);
            redraw();
        });
        marks = new EditorMarks(selection, document.overlay(), pin -> feedback.glow(pin));
        scrollBars = new ScrollBars(canvas, viewport, () -> extent);
        drafting = new Drafting(canvas, this::adopt);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseMove, _ -> menuPlace = null);
        canvas.addListener(SWT.Resize, _ -> {
            keepFitted();
            redraw();
        });
    }

    public Canvas canvas() {
        return canvas;
    }

    public Diagram diagram() {
        return diagram;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Selection selection() {
        return selection;
    }

    public EditorMarks marks() {
        return marks;
    }

    /** Follows the workbench's theme, which colours the canvas's parent. */
    public Theme theme() {
        Color around = canvas.getParent().getBackground();
        return around.getRed() + around.getGreen() + around.getBlue() < 3 * 128 ? Theme.DARK : Theme.LIGHT;
    }

    public Hit hit(Point point) {
        return new Hit(diagram, point, (int) Math.min(Face.ROW, Math.ceil(PIN_REACH_PIXELS / viewport.zoom())));
    }

    /** The shape whose problem badge is at the point. */
    public Optional<Shape> badgeAt(Point point) {
        Box near = Box.around(point, Face.ROW);
        return Stream.<Shape>concat(diagram.nodesIn(near).stream(), diagram.linksIn(near).stream())
                .filter(shape -> marks.badge(shape) != Marks.Badge.NONE
                        && shape.badgeBounds().contains(point))
                .findFirst();
    }

    /** Where something new should go: where the context menu was opened, at the pointer, or in the middle. */
    public Point placeForNew() {
        var pixel = canvas.toControl(canvas.getDisplay().getCursorLocation());
        Point pointer = Objects.requireNonNullElse(menuPlace, viewport.toDiagram(pixel.x, pixel.y));
        return viewport.visible().contains(pointer)
                ? pointer
                : viewport.visible().centre();
    }

    /** The pointer is about to leave this place for a menu. It counts until the pointer is back on the canvas. */
    public void pinPlaceForNew(Point place) {
        menuPlace = place;
    }

    public void onRedraw(Runnable listener) {
        repaintListeners.add(listener);
    }

    public void onSelection(Runnable listener) {
        selectionListeners.add(listener);
    }

    /** The listener is told when shapes may have come, gone or been renamed. */
    public void onContent(Runnable listener) {
        contentListeners.add(listener);
    }

    /** Whether the diagram shows the design. While a large one is being drawn it is empty. */
    public boolean isReady() {
        return !drafting.isBusy();
    }

    public void whenReady(Runnable task) {
        drafting.whenDone(task);
    }

    /** Follows an edit that only moved these nodes. */
    public void place(Map<NodeShape, Point> corners) {
        fitting = false;
        callout = null;
        diagram.place(corners);
        corners.keySet().forEach(node -> extent = extent.union(node.bounds()));
        redraw();
    }

    /** Shows another state of the design, and unselects what is gone. */
    public void show(Sketch sketch) {
        boolean allNew = sketch.nodes().stream()
                .allMatch(node -> diagram.node(node.lfb()).isEmpty());
        if (drafting.isBusy() || (allNew && sketch.nodes().size() > MOST_DRAWN_AT_ONCE)) {
            drafting.start(sketch);
            adopt(new Diagram());
        } else {
            diagram.update(sketch);
            adopt(diagram);
        }
    }

    private void adopt(Diagram shown) {
        diagram = shown;
        extent = shown.bounds();
        callout = null;
        contentListeners.forEach(Runnable::run);
        keepFitted();
        select(selection.shapes().stream().map(Shape::element).toList());
        redraw();
    }

    public void select(Collection<? extends EObject> elements) {
        selection.set(
                elements.stream().flatMap(each -> diagram.shape(each).stream()).toList());
    }

    /** Selects the shapes of these elements, and brings them into sight. */
    public void reveal(Collection<? extends EObject> elements) {
        select(elements);
        if (fitting && !painted) {
            // An editor that is just opening has no size yet.
            keepFitted();
        } else {
            selected().ifPresent(viewport::reveal);
        }
    }

    private Optional<Box> selected() {
        return Box.enclosing(selection.shapes().stream().map(Shape::bounds));
    }

    /** Shows the whole diagram, also as the canvas is resized, until the user pans, zooms or edits. */
    public void fit() {
        extent = diagram.bounds();
        viewport.fit(extent);
        fitting = true;
    }

    /** Repaints the live state, and follows a traced packet that has moved out of sight. */
    public void overlayChanged() {
        if (!document.overlay().trace().equals(traced)) {
            traced = document.overlay().trace();
            diagram.shapes()
                    .filter(shape -> marks.trace(shape) == Marks.Trace.HERE)
                    .findFirst()
                    .map(Shape::bounds)
                    .ifPresent(viewport::reveal);
        }
        redraw();
    }

    /** Keeps the diagram where it is from now on. */
    public void holdStill() {
        fitting = false;
    }

    public void setFeedback(Feedback shown) {
        feedback = shown;
        redraw();
    }

    public Optional<Callout> callout() {
        return Optional.ofNullable(callout);
    }

    public void setCallout(@Nullable Callout shown) {
        if (!Objects.equals(callout, shown)) {
            callout = shown;
            canvas.redraw();
        }
    }

    public void redraw() {
        scrollBars.update();
        canvas.redraw();
        repaintListeners.forEach(Runnable::run);
    }

    /** A design too large to read when it is all in sight is shown at its selection, or from its beginning. */
    private void keepFitted() {
        if (fitting && viewport.size().x() > 0) {
            viewport.fit(extent);
            if (viewport.zoom() < LEAST_OPENING_ZOOM) {
                viewport.zoomTo(LEAST_OPENING_ZOOM);
                viewport.reveal(extent);
                selected()
                        .or(() -> diagram.nodes().stream().findFirst().map(Shape::bounds))
                        .ifPresent(viewport::reveal);
            }
            fitting = true;
        }
    }

    private void paint(GC gc) {
        painted = true;
        Theme theme = theme();
        Box pixels = new Box(0, 0, viewport.size().x(), viewport.size().y());
        paintGrid(gc, theme, pixels);
        Surface surface = new SwtSurface(gc, viewport);
        new DiagramPainter(surface, theme, marks, viewport.zoom()).paint(diagram, viewport.visible());
        feedback.paint(surface, theme);

        Surface glass = new SwtSurface(gc);
        Notices notices = new Notices(glass, theme, pixels);
        if (document.unreadable().isPresent()) {
            notices.unreadable(document.unreadable().get());
        } else if (!isReady()) {
            notices.drawing();
        } else if (diagram.nodes().isEmpty()) {
            notices.howToBegin();
        } else if (diagram.nodesIn(viewport.visible()).isEmpty()) {
            notices.howToReturn();
        }
        notices.state(document.unreadable().isPresent() ? List.of() : marks.problemsOfTheFile(), document.overlay());
        notices.zoom(viewport.zoom());
        callout().ifPresent(shown -> shown.paint(glass, theme, viewport.toControl(shown.at()), pixels));
    }

    private void paintGrid(GC gc, Theme theme, Box pixels) {
        gc.setBackground(SwtSurface.colour(theme.background()));
        gc.fillRectangle(0, 0, pixels.width(), pixels.height());
        if (viewport.zoom() >= DiagramPainter.LEAST_DETAILED_ZOOM) {
            gc.setBackground(SwtSurface.colour(theme.grid()));
            Box area = viewport.visible();
            for (int x = area.x() - Math.floorMod(area.x(), GRID_PITCH); x < area.right(); x += GRID_PITCH) {
                gc.fillRectangle(viewport.toControl(new Point(x, 0)).x(), 0, 1, pixels.height());
            }
            for (int y = area.y() - Math.floorMod(area.y(), GRID_PITCH); y < area.bottom(); y += GRID_PITCH) {
                gc.fillRectangle(0, viewport.toControl(new Point(0, y)).y(), pixels.width(), 1);
            }
        }
    }
}
