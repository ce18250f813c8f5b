package org.forces.canvas.view;

import java.util.List;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.Corners;
import org.forces.edit.paint.Ink;
import org.forces.edit.paint.Pen;
import org.forces.edit.paint.Surface;

/** Paints with an SWT graphics context, in vectors only, so that it is sharp at any zoom and monitor scale. */
public final class SwtSurface implements Surface {
    /** Text is set this much too large and scaled down, since SWT has only whole font sizes and whole pixels. */
    private static final int MAGNIFIED = 4;

    private static final String SAMPLE = "EtherPHYOut SplitterOut[0] classify";
    private static final int SAMPLE_POINTS = 40;
    private static final double SAMPLE_FILLS = 0.96;
    private static final double LINE_EMS = 1.35;

    private final GC gc;
    private final Point corner;
    private final double zoom;

    /** Paints in the control's own pixels, until another surface is made for the context. */
    public SwtSurface(GC gc) {
        this(gc, 1, Point.ORIGIN, Point.ORIGIN);
    }

    public SwtSurface(GC gc, Viewport viewport) {
        this(gc, viewport.zoom(), viewport.toDiagram(0, 0), viewport.toControl(viewport.toDiagram(0, 0)));
    }

    /** Coordinates are passed on from the visible corner, so that they stay small however far the view is panned. */
    private SwtSurface(GC gc, double zoom, Point corner, Point cornerPixel) {
        this.gc = gc;
        this.corner = corner;
        this.zoom = zoom;
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        float scale = (float) (zoom / MAGNIFIED);
        Transform transform = new Transform(gc.getDevice(), scale, 0, 0, scale, cornerPixel.x(), cornerPixel.y());
        gc.setTransform(transform);
        transform.dispose();
    }

    public static Color colour(Ink ink) {
        return new Color(ink.red(), ink.green(), ink.blue());
    }

    @Override
    public void fill(Box box, int radius, Ink ink) {
        fill(rounded(box, radius), ink);
    }

    @Override
    public void outline(Box box, int radius, Pen pen) {
        draw(rounded(box, radius), pen);
    }

    @Override
    public void line(List<Point> points, int radius, Pen pen) {
        draw(path(points, radius), pen);
    }

    @Override
    public void polygon(List<Point> points, Ink ink) {
        fill(path(points, 0), ink);
    }

    @Override
    public void text(String text, Point at, Anchor anchor, Lettering lettering, Ink ink) {
        gc.setFont(font(lettering));
        gc.setForeground(colour(ink));
        gc.setAlpha(ink.alpha());
        org.eclipse.swt.graphics.Point extent = gc.stringExtent(text);
        gc.drawString(text, (int) Math.round(x(at) - anchor.offset(extent.x)), Math.round(y(at) - extent.y / 2f), true);
    }

    private void fill(Path path, Ink ink) {
        gc.setBackground(colour(ink));
        gc.setAlpha(ink.alpha());
        gc.fillPath(path);
        path.dispose();
    }

    private void draw(Path path, Pen pen) {
        float[] dashes = pen.dashed() ? new float[] {Pen.DASH * MAGNIFIED} : null;
        int style = pen.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID;
        float width = (float) Math.max(0.8 / zoom, pen.width()) * MAGNIFIED;
        gc.setLineAttributes(new LineAttributes(width, SWT.CAP_ROUND, SWT.JOIN_ROUND, style, dashes, 0, 10));
        gc.setForeground(colour(pen.ink()));
        gc.setAlpha(pen.ink().alpha());
        gc.drawPath(path);
        path.dispose();
    }

    private Path path(List<Point> points, int radius) {
        Path path = new Path(gc.getDevice());
        path.moveTo(x(points.getFirst()), y(points.getFirst()));
        Corners.round(
                points,
                radius,
                end -> path.lineTo(x(end), y(end)),
                (control, end) -> path.quadTo(x(control), y(control), x(end), y(end)));
        return path;
    }

    private Path rounded(Box box, int radius) {
        Path path = new Path(gc.getDevice());
        float left = x(box.corner());
        float top = y(box.corner());
        float width = box.width() * MAGNIFIED;
        float height = box.height() * MAGNIFIED;
        float arc = 2 * radius * MAGNIFIED;
        if (radius == 0) {
            path.addRectangle(left, top, width, height);
        } else {
            path.addArc(left, top, arc, arc, 180, -90);
            path.addArc(left + width - arc, top, arc, arc, 90, -90);
            path.addArc(left + width - arc, top + height - arc, arc, arc, 0, -90);
            path.addArc(left, top + height - arc, arc, arc, 270, -90);
            path.close();
        }
        return path;
    }

    /** Sized by measuring, since the pixels in a point depend on the system and on the user's text scaling. */
    private Font font(Lettering lettering) {
        String key = SwtSurface.class.getName() + lettering;
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            String face = JFaceResources.getDefaultFont().getFontData()[0].getName();
            FontData data = new FontData(face, SAMPLE_POINTS, lettering.bold() ? SWT.BOLD : SWT.NORMAL);
            Font sample = new Font(gc.getDevice(), data);
            gc.setFont(sample);
            org.eclipse.swt.graphics.Point extent = gc.stringExtent(SAMPLE);
            gc.setFont(null);
            sample.dispose();
            double fits =
                    Math.min(SAMPLE_FILLS * lettering.width(SAMPLE) / extent.x, LINE_EMS * lettering.size() / extent.y);
            data.setHeight((int) (SAMPLE_POINTS * MAGNIFIED * fits));
            fonts.put(key, new FontData[] {data});
        }
        return fonts.get(key);
    }

    private float x(Point point) {
        return (point.x() - corner.x()) * MAGNIFIED;
    }

    private float y(Point point) {
        return (point.y() - corner.y()) * MAGNIFIED;
    }
}
