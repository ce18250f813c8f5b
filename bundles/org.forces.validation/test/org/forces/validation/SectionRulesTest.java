package org.forces.validation;

import static org.forces.validation.Draft.flood;
import static org.forces.validation.Draft.nested;
import static org.forces.validation.Draft.split;
import static org.forces.validation.Expect.clean;
import static org.forces.validation.Expect.error;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.forces.validation.topology.Branch;
import org.forces.validation.topology.Section;
import org.forces.validation.topology.Sections;
import org.junit.jupiter.api.Test;

/** The shape of sections. Each mistake must give one problem. */
class SectionRulesTest {
    @Test
    void theFiguresAndNestedSectionsAreClean() {
        clean(flood());
        clean(split());
        clean(nested());
        clean(flood().link("split > merge"));
    }

    @Test
    void sectionsKnowTheirBranchesAndParents() {
        List<Section> all = Sections.of(nested().graph()).all();
        assertEquals(
                "[split, inner]", all.stream().map(Section::splitter).toList().toString());
        assertEquals(
                "[[inner, join], [c]]",
                all.get(0).branches().stream().map(Branch::members).toList().toString());
        assertEquals(
                "[[a], [b]]",
                all.get(1).branches().stream().map(Branch::members).toList().toString());
        assertEquals("branch 0 of split", all.get(1).parent().orElseThrow().toString());
        assertEquals("join", all.get(1).merger().orElseThrow().name());
    }

    @Test
    void aBranchMustEndAtTheMerger() {
        error("parallel.unmerged", "ttl", flood().cut("ttl.PktsOut"));
        error("parallel.unmerged", "ttl", flood().cut("ttl.PktsOut").link("ttl > out"));
        error("parallel.unmerged", "classify", flood().cut("classify"));
        error("parallel.unmerged", "drop", flood().add("drop:Ext-Drop").link("split > drop"));
        error(
                "parallel.unmerged",
                "ttl",
                flood().add("m2:Ext-Merger").cut("ttl.PktsOut").link("ttl > m2"));
        error("parallel.unmerged", "a", nested().cut("a.").link("a > merge"));
    }

    @Test
    void aBranchMayDropSomeOfItsParts() {
        clean(flood().add("pick:BasicMetadataDispatch", "ce:RedirectOut")
                .link("split > pick > merge", "pick > ce", "pick.ExceptionOut > merge.InvalidIn"));
        clean(flood().add("pick:BasicMetadataDispatch", "drop:Ext-Drop")
                .link("split > pick > merge", "pick > drop", "pick.ExceptionOut > merge.InvalidIn"));
    }

    @Test
    void aMissingMergerOrSplitterIsOneProblem() {
        error("parallel.unmerged", "split", flood().remove("merge"));
        error(
                "parallel.unmerged",
                "split",
                flood().remove("merge").add("x:Ext-Counter").link("meter > x > out", "ttl > x"),
                Fes.barring("Ext-Counter"));
        error("parallel.unmerged", "merge", flood().remove("split"));
        error("parallel.unmerged", "merge", flood().remove("split").link("in > classify"));
        error("parallel.unmerged", "inner", nested().remove("join").link("a > merge", "b > merge"));
        error("parallel.unmerged", "s", Draft.ports().add("s:Ext-Splitter"));
    }

    @Test
    void exceptionsMustLeadToInvalidIn() {
        clean(flood().cut("ttl.Exc").add("n:Ext-Counter").link("ttl.ExceptionOut > n > merge.InvalidIn"));
        Expect.mentions(
                error("parallel.invalid-unwired", "ttl", flood().cut("ttl.Exc")),
                "ttl.ExceptionOut",
                "merge.InvalidIn");
        error("parallel.invalid-unwired", "ttl", flood().cut("ttl.Exc").link("ttl.ExceptionOut > merge"));
        error("parallel.invalid-unwired", "ttl", flood().cut("ttl.Exc").link("ttl.ExceptionOut > out"));
        error(
                "parallel.invalid-unwired",
                "ttl",
                flood().cut("ttl.Exc").add("drop:Ext-Drop").link("ttl.ExceptionOut > drop"),
                Fes.barring("Ext-Drop"));
        error(
                "parallel.invalid-unwired",
                "v",
                flood().add("v:IPv4Validator").link("split > v > merge", "v.ExceptionOut > merge.InvalidIn"));
    }

    @Test
    void nothingEntersASectionButByItsSplitter() {
        error("parallel.foreign-input", "meter", flood().link("out > meter"));
        error("parallel.foreign-input", "merge", flood().link("out > merge"));
        error("parallel.foreign-input", "merge", flood().link("out > merge.InvalidIn"));
        error("parallel.foreign-input", "merge", flood().cut("split.SplitterOut[0]"));
        error("parallel.foreign-input", "ttl", flood().cut("meter.PktsOut").link("meter > ttl"));
        error("parallel.foreign-input", "ttl", flood().cut("merge").link("merge > ttl"));
        error("parallel.foreign-input", "merge", flood().add("s:Ext-Splitter").link("out > s > merge"));
        error("parallel.foreign-input", "a", nested().cut("c.").link("c > a"));
    }

    @Test
    void onlyTheNestedClassesNest() {
        error(
                "parallel.nested",
                "inner",
                nested().retype("inner", "Ext-Splitter").retype("join", "Ext-Merger"));
        error("parallel.nested", "inner", nested().retype("inner", "Ext-Splitter"));
        error("parallel.nested", "join", nested().retype("join", "Ext-Merger"));
        clean(nested().retype("split", "Ext-NestedSplitter").retype("merge", "Ext-NestedMerger"));
    }

    @Test
    void chunksGoOnlyToInputsThatListThem() {
        Expect.mentions(
                error("parallel.chunk-frame", "classify", flood().set("split", "ParallelType", "Split")),
                "classify",
                "meter",
                "ttl");
        error("parallel.chunk-frame", "b", nested().set("split", "ParallelType", "Split"));
    }

    @Test
    void twoWritersInAFloodAreAWarning() {
        Expect.warning("parallel.write-conflict", "split", flood().retype("meter", "Ext-IPv4TTLDecrement"));
        clean(flood().retype("meter", "Ext-IPv4TTLDecrement").retype("ttl", "Ext-Regex"));
    }

    @Test
    void unequalBranchesOfASplitAreAWarning() {
        Expect.mentions(
                Expect.warning("parallel.uneven", "split", split().set("b", "Overlap", "3")),
                "a and b differ in Overlap");
        Expect.warning("parallel.uneven", "split", split().add("n:Ext-Counter").link("split > n > merge"));
        clean(split().set("b", "Overlap", "128"));
        clean(split().set("b", "Overlap", "3").set("split", "ParallelType", "Flood"));
    }

    @Test
    void deepNestingAndLongChainsNeedNoStack() {
        Draft design = Draft.ports();
        int depth = 10_000;
        for (int i = 0; i < depth; i++) {
            design.add("s" + i + ":Ext-NestedSplitter", "m" + i + ":Ext-NestedMerger")
                    .link(
                            i == 0 ? "in > s0" : "s" + (i - 1) + " > s" + i,
                            i == 0 ? "m0 > out" : "m" + i + " > m" + (i - 1));
        }
        clean(design.link("s" + (depth - 1) + " > m" + (depth - 1)), Fes.java().withJavaFe(false));
    }
}
