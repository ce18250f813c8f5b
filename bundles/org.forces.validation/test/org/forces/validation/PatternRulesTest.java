package org.forces.validation;

import static org.forces.validation.Expect.clean;
import static org.forces.validation.Expect.error;
import static org.forces.validation.Expect.mentions;
import static org.forces.validation.Expect.warning;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forces.model.files.Designs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternRulesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/bin/ls",
                "/api/sms",
                "/admin/",
                "10|20|30",
                "(ad|be|ef)",
                "a|ab|b",
                "^\\x02\\x00\\x00",
                "^$",
                "\\x{41}\\{1}",
                "USER [^\\n]{1024}",
                "a.*b"
            })
    void anOrdinaryPatternGetsNoWarning(String pattern) {
        clean(whole(pattern));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            /admin/i => pattern.syntax
            /^GET/ => pattern.syntax
            content:"GET"; nocase; => pattern.syntax
            |0d 0a| => pattern.syntax
            GET|20|/admin => pattern.syntax
            ^GET => pattern.start
            (?m)^GET / => pattern.start
            ^(GET|POST) / => pattern.start
            """)
    void aLikelyMistakeHasAFixThatMendsIt(String pattern, String code) {
        for (Fix fix : nonEmpty(warning(code, "r", whole(pattern)).fixes())) {
            Draft mended = apply(fix, whole(pattern));
            clean(pattern.contains("^") ? mended.set("r", "From", "Payload") : mended);
        }
    }

    @Test
    void aBackspaceFromJsonIsMendedToAWordBoundary() {
        Draft design = Draft.ports().add("r:Ext-Regex").set("r", "Patterns", "[\"\\bGET\"]");
        assertEquals(
                List.of(new Change.SetValue("r", "Patterns[0]", "\\bGET")),
                warning("pattern.syntax", "r", design).fixes().getFirst().changes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a*", "evil|", "^.*", "$", ".+"})
    void aPatternThatMatchesEverythingIsNamed(String pattern) {
        warning("pattern.everything", "r", whole(pattern));
    }

    @Test
    void aListThatTurnsOutEmptyIsNamed() {
        Draft design = Draft.ports().add("r:Ext-Regex").set("r", "Patterns", "[]");
        assertEquals(
                List.of("table.empty"),
                Validator.check(design.graph(), Fes.java()).stream()
                        .map(Problem::code)
                        .toList());
    }

    @Test
    void anExpressionUnderSignatureIsAnErrorWhoseFixIsTheOtherSyntax() {
        Draft design = whole("a+b").set("r", "Syntax", "Signature");
        clean(apply(error("lfb.value", "r", design).fixes().getFirst(), design));
    }

    @Test
    void anOverlapThatIsTooShortIsRaisedInEveryBranch() {
        Draft design = split("USER [^\\n]{500}");
        Problem problem = warning("pattern.overlap", "a", design);
        mentions(problem, "Overlap is 128", "needs 504");
        clean(apply(problem.fixes().getFirst(), design));
        warning("pattern.overlap", "a", design.set("a", "Overlap", "503").set("b", "Overlap", "503"));
        assertEquals(List.of(), warning("pattern.overlap", "a", split("a.*b")).fixes());
        clean(split("x+USER.*"));
        clean(split("^.{200}abc"));
        warning("pattern.overlap", "a", split("^.{300}abc"));
        clean(split("a.*b").set("split", "ParallelType", "Flood"));
    }

    @Test
    void everyRefusedRowOfAFileIsReportedOnceAtItsLine(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("p.txt"), "good\n\n" + "a(?=b)\n(a)\\1\n".repeat(4));
        String design = Draft.split()
                .xml()
                .replace("class=\"Ext-Regex\">", "class=\"Ext-Regex\"><table path=\"Patterns\" file=\"p.txt\"/>");
        List<Problem> problems = Validator.check(
                Designs.parse(design, folder.resolve("d.datapath")).graph(), Fes.java());
        assertEquals(
                List.of(3, 4, 5, 6, 7, 8, 9, 10),
                problems.stream().map(Problem::line).toList());
        assertEquals(folder.resolve("p.txt").toString(), problems.getFirst().file());
        mentions(problems.get(0), "lookaround");
        mentions(problems.get(1), "back-reference");
    }

    private static List<Fix> nonEmpty(List<Fix> fixes) {
        assertFalse(fixes.isEmpty(), "it has a fix");
        return fixes;
    }

    private static Draft whole(String pattern) {
        return Draft.ports().add("r:Ext-Regex").set("r", "Patterns[0]", pattern);
    }

    private static Draft split(String pattern) {
        return Draft.split().set("a", "Patterns[0]", pattern).set("b", "Patterns[0]", pattern);
    }

    private static Draft apply(Fix fix, Draft design) {
        for (Change change : fix.changes()) {
            Change.SetValue set = (Change.SetValue) change;
            design.set(set.lfb(), set.path(), set.value());
        }
        return design;
    }
}
