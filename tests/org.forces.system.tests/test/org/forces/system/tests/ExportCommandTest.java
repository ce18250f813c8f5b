package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.forces.edit.paint.Theme;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ExportCommandTest {
    private static final Path FLOOD = Checkout.path("examples/flood/flood.datapath");

    @TempDir
    Path folder;

    @Test
    void svgKeepsUsersTextAsText() throws Exception {
        String name = "<b>&amp;\"Größe\"";
        Path design = Files.writeString(
                folder.resolve("odd.datapath"),
                Files.readString(FLOOD).replace("\"meter", "\"&lt;b>&amp;amp;&quot;Größe&quot;"));
        Forces.run("export", design, "-o", folder.resolve("odd.SVG")).expectExit(0);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("odd.SVG").toFile());
        NodeList texts = svg.getElementsByTagName("text");
        List<String> words = IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
        assertTrue(words.containsAll(List.of(name, "Flood · 2 branches", "InvalidIn[1]")), words.toString());
        assertEquals(9, svg.getElementsByTagName("path").getLength());
    }

    @Test
    void pngNeedsNoDisplay() throws Exception {
        ProcessBuilder command = Forces.command("export", FLOOD, "--dark", "-o", folder.resolve("flood.png"));
        command.environment().remove("DISPLAY");
        try (Child child = Child.start(command)) {
            child.finish().expectExit(0);
        }
        BufferedImage image = ImageIO.read(folder.resolve("flood.png").toFile());
        assertEquals(Theme.DARK.background().rgb(), image.getRGB(1, 1) & 0xffffff);
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertTrue(IntStream.of(pixels)
                .anyMatch(pixel -> (pixel & 0xffffff) == Theme.DARK.text().rgb()));
    }

    @Test
    void whatCannotBeDoneIsSaidInOneLine() {
        assertRefused(2, ".svg or .png", FLOOD, folder.resolve("flood.pdf"));
        assertRefused(1, "absent.datapath", folder.resolve("absent.datapath"), folder.resolve("a.svg"));
        assertRefused(1, "cannot write", FLOOD, folder.resolve("no/such/folder.svg"));
    }

    @Test
    void theEditorBenchmarkMeasuresBothSizes() throws Exception {
        JsonNode result = new ObjectMapper()
                .readTree(Forces.run("bench", "editor", "--rounds", 1, "--json")
                        .expectExit(0)
                        .out());
        for (String measure : List.of("paint", "drag", "drop")) {
            assertTrue(result.path(measure).path("smallMilliseconds").asDouble() > 0, measure);
            assertTrue(result.path(measure).path("largeMilliseconds").asDouble() > 0, measure);
        }
    }

    private static void assertRefused(int exitCode, String cause, Path design, Path picture) {
        Result result = Forces.run("export", design, "-o", picture).expectExit(exitCode);
        assertEquals(1, result.err().lines().count(), result.err());
        assertTrue(result.err().contains(cause), result.err());
        assertFalse(Files.exists(picture));
    }
}
