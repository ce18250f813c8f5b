package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text in any locale, the home folder's tilde, and a heap that is too small. */
class LocaleAndHeapTest {
    private final String ce = "127.0.0.1:" + Forces.freePort();

    @TempDir
    Path folder;

    /** The script holds the names, so that they do not depend on the locale of this JVM. */
    @ParameterizedTest
    @ValueSource(strings = {"export LC_ALL=C", ":", "export LANG=xx_YY.UTF-8"})
    void namesAreUtf8WhereTheLocaleHasOnlyAscii(String locale) throws IOException {
        Result result = shell(locale + """

                mkdir -p größe; cd größe; printf 'Value\\ncafé\\n' >müster.csv
                echo '<datapath><lfb name="r" class="Ext-Regex"><table path="Patterns" file="müster.csv"/></lfb>
                  <lfb name="雪" class="EtherPHYCop"/></datapath>' >ü.datapath
                "$forces" run ü.datapath --in "1=$examples/flood/traffic.pcap" --out 1=é.pcap
                test -s é.pcap
                cd ..; rm -r größe
                """);
        assertTrue(result.expectExit(0).out().contains("雪"), result.out());
    }

    @Test
    void aValueSurvivesTheCLocaleAndATildeIsTheHomeFolder() throws IOException {
        Result result = shell("""
                export LC_ALL=C HOME=$PWD/home; fe="--fe 1 --listen %1$s --wait 90"
                printf 'id = 1\\nce = %1$s\\nstate = ~/st\\n' >fe.conf
                "$forces" fe --config fe.conf & trap 'kill $!; wait' EXIT
                "$forces" set $fe FEObject.1 FEName café
                "$forces" get $fe FEObject.1 FEName
                """.formatted(ce));
        assertTrue(result.expectExit(0).out().contains("café"), result.out());
        assertTrue(Files.exists(folder.resolve("home/st/fe-1.state")));
        assertFalse(Files.exists(folder.resolve("~")));
        assertSays(
                "only ~/ stands for",
                Forces.run("keygen", "~bob/keys", "--fe", 1).expectExit(2));
    }

    @Test
    void anArgumentThatCouldNotBeDecodedIsRefused() throws IOException {
        assertSays(
                "character set, UTF-8",
                shell("\"$forces\" validate \"$(printf 'caf\\351')\"").expectExit(2));
        assertSays(
                "character set, US-ASCII",
                shell("\"$JAVA_HOME/bin/java\" -jar \"$forces.jar\" validate café")
                        .expectExit(2));
    }

    @Test
    void aFullHeapIsOneLineWithTheRemedy() throws IOException {
        Files.writeString(folder.resolve("rows.csv"), "Value\n" + "a\n".repeat(3_000_000));
        Files.writeString(
                folder.resolve("rows.datapath"),
                "<datapath><lfb name='r' class='Ext-Regex'><table path='Patterns' file='rows.csv'/></lfb></datapath>");
        for (String command : List.of("validate", "export -o a.svg")) {
            Result result = shell("FORCES_JAVA_OPTS=-Xmx32m \"$forces\" " + command + " rows.datapath --json");
            assertSays("allow more, as with FORCES_JAVA_OPTS=-Xmx1g", result.expectExit(1));
            assertTrue(new ObjectMapper()
                    .readTree(result.out())
                    .get("error")
                    .asText()
                    .startsWith("out of memory"));
        }
    }

    /** Runs a script with no locale set. */
    private Result shell(String script) throws IOException {
        ProcessBuilder command = Forces.command().directory(folder.toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("LC_") || name.startsWith("LANG"));
        command.environment().put("forces", command.command().getFirst());
        command.environment().put("examples", Checkout.path("examples").toString());
        try (Child child = Child.start(command.command(
                "sh", "-e", Files.writeString(folder.resolve("script"), script).toString()))) {
            return child.finish();
        }
    }

    private static void assertSays(String words, Result result) {
        assertEquals(1, result.err().lines().count(), result.err());
        assertTrue(result.err().contains(words), result.err());
    }
}
