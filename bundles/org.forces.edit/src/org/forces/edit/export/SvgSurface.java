package org.forces.edit.export;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.Corners;
import org.forces.edit.paint.Ink;
import org.forces.edit.paint.Pen;
import org.forces.edit.paint.Surface;

/** Collects what is painted as an SVG document. Text stays text. */
final class SvgSurface implements Surface {
    private final StringBuilder svg = new StringBuilder();

    SvgSurface(Box page, String title) {
        write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        write(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"%d %d %1$d %2$d\""
                        + " font-family=\"DejaVu Sans, Verdana, sans-serif\" stroke-linecap=\"round\""
                        + " stroke-linejoin=\"round\">",
                page.width(), page.height(), page.x(), page.y());
        write("<title>%s</title>", escape(title));
    }

    String document() {
        return svg + "</svg>\n";
    }

    @Override
    public void fill(Box box, int radius, Ink ink) {
        write("<rect %s %s/>", rectangle(box, radius), paint("fill", ink));
    }

    @Override
    public void outline(Box box, int radius, Pen pen) {
        write("<rect %s %s/>", rectangle(box, radius), stroke(pen));
    }

    @Override
    public void line(List<Point> points, int radius, Pen pen) {
        StringBuilder path = new StringBuilder("M" + pair(points.getFirst()));
        Corners.round(
                points,
                radius,
                end -> path.append(" L").append(pair(end)),
                (control, end) ->
                        path.append(" Q").append(pair(control)).append(' ').append(pair(end)));
        write("<path d=\"%s\" %s/>", path, stroke(pen));
    }

    @Override
    public void polygon(List<Point> points, Ink ink) {
        String corners = points.stream().map(SvgSurface::pair).collect(Collectors.joining(" "));
        write("<polygon points=\"%s\" %s/>", corners, paint("fill", ink));
    }

    @Override
    public void text(String text, Point at, Anchor anchor, Lettering lettering, Ink ink) {
        write(
                "<text x=\"%d\" y=\"%.1f\" font-size=\"%d\"%s text-anchor=\"%s\" %s>%s</text>",
                at.x(),
                at.y() + BASELINE * lettering.size(),
                lettering.size(),
                lettering.bold() ? " font-weight=\"bold\"" : "",
                anchor.name().toLowerCase(Locale.ROOT),
                paint("fill", ink),
                escape(text));
    }

    private void write(String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }

    private static String pair(Point point) {
        return point.x() + "," + point.y();
    }

    private static String rectangle(Box box, int radius) {
        return String.format(
                Locale.ROOT,
                "x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\"",
                box.x(),
                box.y(),
                box.width(),
                box.height(),
                radius);
    }

    private static String stroke(Pen pen) {
        return "fill=\"none\" " + paint("stroke", pen.ink()) + " stroke-width=\"" + pen.width() + "\""
                + (pen.dashed() ? " stroke-dasharray=\"" + Pen.DASH + "\"" : "");
    }

    private static String paint(String property, Ink ink) {
        String colour = String.format(Locale.ROOT, "%s=\"#%06x\"", property, ink.rgb());
        return ink.alpha() == 255
                ? colour
                : String.format(Locale.ROOT, "%s %s-opacity=\"%.2f\"", colour, property, ink.alpha() / 255.0);
    }

    private static String escape(String text) {
        return text.replaceAll("[^\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
