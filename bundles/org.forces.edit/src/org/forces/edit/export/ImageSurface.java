package org.forces.edit.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.Corners;
import org.forces.edit.paint.Ink;
import org.forces.edit.paint.Pen;
import org.forces.edit.paint.Surface;

/** Paints into an image in memory, with Java 2D. */
public final class ImageSurface implements Surface, AutoCloseable {
    static {
        // Java 2D would otherwise open the display, if one is named, beside SWT's.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private final BufferedImage image;
    private final Graphics2D graphics;

    /** An image of the given part of a diagram, with this many pixels to the unit. */
    public ImageSurface(Box page, double scale) {
        image = new BufferedImage(
                Math.max(1, (int) (page.width() * scale)),
                Math.max(1, (int) (page.height() * scale)),
                BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        graphics.translate(-page.x(), -page.y());
    }

    public BufferedImage image() {
        return image;
    }

    @Override
    public void fill(Box box, int radius, Ink ink) {
        use(ink);
        graphics.fill(rounded(box, radius));
    }

    @Override
    public void outline(Box box, int radius, Pen pen) {
        draw(rounded(box, radius), pen);
    }

    @Override
    public void line(List<Point> points, int radius, Pen pen) {
        Path2D path = new Path2D.Float();
        path.moveTo(points.getFirst().x(), points.getFirst().y());
        Corners.round(
                points,
                radius,
                end -> path.lineTo(end.x(), end.y()),
                (control, end) -> path.quadTo(control.x(), control.y(), end.x(), end.y()));
        draw(path, pen);
    }

    @Override
    public void polygon(List<Point> points, Ink ink) {
        Polygon polygon = new Polygon();
        points.forEach(point -> polygon.addPoint(point.x(), point.y()));
        use(ink);
        graphics.fill(polygon);
    }

    @Override
    public void text(String text, Point at, Anchor anchor, Lettering lettering, Ink ink) {
        use(ink);
        graphics.setFont(new Font(Font.SANS_SERIF, lettering.bold() ? Font.BOLD : Font.PLAIN, lettering.size()));
        double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
        graphics.drawString(
                text, (float) (at.x() - anchor.offset(width)), (float) (at.y() + BASELINE * lettering.size()));
    }

    @Override
    public void close() {
        graphics.dispose();
    }

    private void draw(Shape shape, Pen pen) {
        use(pen.ink());
        float[] dashes = pen.dashed() ? new float[] {Pen.DASH} : null;
        graphics.setStroke(new BasicStroke(pen.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(shape);
    }

    private void use(Ink ink) {
        graphics.setColor(new Color(ink.red(), ink.green(), ink.blue(), ink.alpha()));
    }

    private static Shape rounded(Box box, int radius) {
        return new RoundRectangle2D.Float(box.x(), box.y(), box.width(), box.height(), 2f * radius, 2f * radius);
    }
}
