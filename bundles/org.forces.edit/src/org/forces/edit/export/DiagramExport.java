package org.forces.edit.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.geometry.Box;
import org.forces.edit.paint.DiagramPainter;
import org.forces.edit.paint.Marks;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;
import org.forces.io.FileKind;
import org.forces.io.Output;

/** A whole diagram as a picture. */
public record DiagramExport(Diagram diagram, String title, Theme theme) {
    /** The kinds of picture, each named as its file's extension. */
    public enum Format {
        SVG,
        PNG;

        public static Optional<Format> of(Path file) {
            String name = file.toString().toUpperCase(Locale.ROOT);
            return Arrays.stream(values())
                    .filter(format -> name.endsWith("." + format))
                    .findFirst();
        }
    }

    private static final int MARGIN = 30;
    private static final double PNG_SCALE = 2;
    private static final double MOST_PIXELS = 40e6;
    private static final double LONGEST_SIDE = 30_000;

    /** Writes the picture in the format that the file's extension names. */
    public void write(Path file) throws IOException {
        Format format =
                Format.of(file).orElseThrow(() -> new IOException(file + ": the name must end in .svg or .png"));
        Box page = diagram.bounds().grown(MARGIN);
        byte[] picture = format == Format.SVG ? svg(page) : png(page);
        Output.save(file, FileKind.valueOf(format.name()), picture);
    }

    private byte[] svg(Box page) {
        SvgSurface surface = new SvgSurface(page, title);
        paint(surface, page, 1);
        return surface.document().getBytes(StandardCharsets.UTF_8);
    }

    private byte[] png(Box page) throws IOException {
        double fitsMemory = Math.sqrt(MOST_PIXELS / page.width() / page.height());
        double scale = Math.min(PNG_SCALE, Math.min(fitsMemory, LONGEST_SIDE / Math.max(page.width(), page.height())));
        try (ImageSurface surface = new ImageSurface(page, scale)) {
            paint(surface, page, scale);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ImageIO.write(surface.image(), "png", bytes);
            return bytes.toByteArray();
        }
    }

    private void paint(Surface surface, Box page, double zoom) {
        surface.fill(page, 0, theme.background());
        new DiagramPainter(surface, theme, Marks.NONE, zoom).paint(diagram, page);
    }
}
