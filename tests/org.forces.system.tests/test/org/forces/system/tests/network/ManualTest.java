package org.forces.system.tests.network;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The commands that the manual shows. A page's {@code sh} and {@code console} blocks run in order, in a folder and a
 * network namespace of their own. An {@code sh} line must succeed; a {@code console} one must print what follows it.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\s*(\\$ )?(\\./)?forces ");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    /** These build, open a window or run for long. Other tests run them; here their options are checked. */
    private static final String PRELUDE = """
            set -e
            trap 'jobs -p | xargs -r kill' EXIT
            forces() {
              case $1 in
                test | package | format) grep -q "^  $1)" "$CHECKOUT/forces" ;;
                studio | soak | bench | watch)
                  local help word
                  help=$(command forces $(printf '%s\\n' "$1" "${2:-}" | grep -E '^[a-z]+$') --help)
                  for word in "$@"; do [[ $word != --* || $word == --sirius || $help == *"${word%%=*}"* ]]; done ;;
                fe) exec forces "$@" ;;
                *) command forces "$@" ;;
              esac
            }
            shows() { grep -qF -- "$1" printed || { echo "not printed: $1"; cat printed; exit 1; }; }
            set -x
            """;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Checkout.path("docs"))) {
            return Stream.concat(
                            Stream.of(Checkout.path("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    static List<Path> pagesWithCommands() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path page : pages()) {
            if (!script(page).isEmpty()) {
                found.add(page);
            }
        }
        return found;
    }

    @Test
    void everyLinkLeadsSomewhereAndTheReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(Checkout.path("README.md"));
        for (Path page : pages()) {
            assertTrue(
                    page.endsWith("README.md") || readme.contains("docs/" + page.getFileName()),
                    page + " is not listed");
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertTrue(
                            Files.exists(page.resolveSibling(link.group(1))), page + " links to " + link.group(1)));
        }
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void itsCommandsWork(Path page, @TempDir Path folder) throws IOException {
        ProcessBuilder shell = Forces.command().directory(folder.toFile());
        Files.createSymbolicLink(
                folder.resolve("forces"), Path.of(shell.command().getFirst()));
        Child.run("cp", "-r", Checkout.path("examples"), folder).expectExit(0);
        shell.command(new ArrayList<>(List.of("bash", "-c", PRELUDE + script(page))));
        shell.environment().merge("PATH", folder.toString(), (old, first) -> first + ":" + old);
        shell.environment().put("CHECKOUT", Checkout.path("").toString());
        shell.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        try (Namespace machine = new Namespace()) {
            machine.shell("ip address add 192.0.2.1/32 dev lo; ip address add 192.0.2.7/32 dev lo; for n in 1 2; do "
                    + "ip link add eth$n up type veth peer name far$n; ip link set far$n up; done");
            try (Child run = machine.start(shell)) {
                run.finish().expectExit(0);
            }
        }
    }

    private static String script(Path page) throws IOException {
        StringBuilder script = new StringBuilder();
        for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
            String lines = block.group(2).replaceAll("(?m)^( *(\\$ )?)\\./forces ", "$1forces ");
            switch (block.group(1)) {
                case "sh" -> script.append(lines);
                case "console" ->
                    lines.lines()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty())
                            .forEach(line -> script.append(
                                    line.startsWith("$ ")
                                            ? line.substring(2) + " >printed 2>&1 || true\n"
                                            : "shows '" + line.replace("'", "'\\''") + "'\n"));
                default -> assertFalse(COMMAND.matcher(lines).find(), page + " has commands outside an sh block");
            }
        }
        return script.toString();
    }
}
