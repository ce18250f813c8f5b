package org.forces.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.schema.Library;
import org.forces.validation.library.LibraryConflicts;
import org.forces.validation.library.LibraryDrift;
import org.forces.validation.rules.Review;
import org.forces.validation.rules.Rules;

/** Checks a datapath against an FE, in time linear in its size. {@link FileValidator} does the same for files. */
public final class Validator {
    private Validator() {}

    /** Every problem, in file order. An FE with a fixed topology takes no links: see {@link #checkChange}. */
    public static List<Problem> check(Graph design, FeCapabilities fe) {
        return inFileOrder(Rules.check(new Review(design, fe, Optional.empty())));
    }

    /** As {@link #check}, for an FE whose graph is known: if its topology is fixed, the design must have the same. */
    public static List<Problem> checkChange(Graph design, FeCapabilities fe, Graph running) {
        return inFileOrder(Rules.check(new Review(design, fe, Optional.of(running))));
    }

    /** The errors of {@link #checkChange}, without the cost of looking through large tables for warnings. */
    public static List<Problem> refusals(Graph design, FeCapabilities fe, Graph running) {
        return inFileOrder(errors(Rules.checkForErrors(new Review(design, fe, Optional.of(running)))));
    }

    /** A library's own faults, and its conflicts with the built-in libraries. */
    public static List<Problem> check(Library library) {
        return check(List.of(library));
    }

    /** As for one library, and their conflicts with each other. */
    public static List<Problem> check(List<Library> libraries) {
        return inFileOrder(Stream.of(
                        libraries.stream().flatMap(library -> library.faults().stream()),
                        LibraryConflicts.find(libraries).stream(),
                        LibraryDrift.find(libraries).stream())
                .flatMap(faults -> faults)
                .map(Problem::of)
                .toList());
    }

    public static List<Problem> errors(List<Problem> problems) {
        return problems.stream().filter(Problem::isError).toList();
    }

    static List<Problem> inFileOrder(List<Problem> problems) {
        return problems.stream()
                .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
                .toList();
    }
}
