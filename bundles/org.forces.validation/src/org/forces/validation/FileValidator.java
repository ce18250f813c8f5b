package org.forces.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.files.FeProfile;
import org.forces.model.files.Libraries;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.graph.ParallelLfb;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;
import org.forces.validation.rules.Rules;

/** Checks designs, profiles and libraries, with the files that they name. It never throws for a bad file. */
public final class FileValidator {
    private FileValidator() {}

    /** A file of any kind, told by its root element. A design is checked against its own profile, else the Java FE. */
    public static List<Problem> check(Path file) {
        return check(file, Optional.empty());
    }

    /** @param fe what to check a design against in place of its own profile */
    public static List<Problem> check(Path file, Optional<FeCapabilities> fe) {
        try {
            XmlDocument document = XmlDocument.read(file);
            FileFormat format = FileFormat.of(document.root()).orElseGet(() -> formatByName(file));
            format.require(document);
            return switch (format) {
                case DESIGN -> {
                    Design design = Designs.resolve(document, file, Catalog.builtIn());
                    yield fe.isPresent() ? check(design, fe.get()) : check(design);
                }
                case PROFILE -> check(Profiles.resolve(document, file, Catalog.builtIn()));
                case LIBRARY -> Validator.check(Libraries.resolve(document, file, Catalog.builtIn()));
            };
        } catch (FormatException e) {
            return List.of(Problem.of(e.fault()));
        }
    }

    /** Against its own profile, whose problems are included. A profile with errors sets no limits. */
    public static List<Problem> check(Design design) {
        List<Problem> ofProfile = design.profile().map(FileValidator::check).orElse(List.of());
        boolean unknowable = design.profileUnreadable() || ofProfile.stream().anyMatch(Problem::isError);
        return join(
                ofProfile, check(design, unknowable ? unlimited(design.graph().catalog()) : design.capabilities()));
    }

    /** Against another FE than its profile's, such as a live one. */
    public static List<Problem> check(Design design, FeCapabilities fe) {
        return withFiles(design, Validator.check(design.graph(), fe));
    }

    /** As {@link Validator#checkChange}. */
    public static List<Problem> checkChange(Design design, FeCapabilities fe, Graph running) {
        return withFiles(design, Validator.checkChange(design.graph(), fe, running));
    }

    public static List<Problem> check(FeProfile profile) {
        return join(join(problems(profile.faults()), Validator.check(profile.libraries())), Rules.check(profile));
    }

    private static List<Problem> withFiles(Design design, List<Problem> ofGraph) {
        // A library that cannot be read explains the classes that are not found.
        long unreadable = design.faults().stream()
                        .filter(fault -> fault.error() && !fault.code().startsWith("lfb."))
                        .count()
                - (design.profileUnreadable() ? 1 : 0);
        boolean lostLibrary = unreadable > 0 && !design.files().isEmpty();
        List<Problem> own = ofGraph.stream()
                .filter(problem -> !(lostLibrary
                        && problem.code().equals("lfb.class")
                        && problem.fixes().isEmpty()))
                // So does a table's file for the rows that are missed.
                .filter(problem -> !(lostLibrary && problem.code().matches("table\\.(empty|missing-row)")))
                .toList();
        return join(join(problems(design.faults()), Validator.check(design.libraries())), own);
    }

    private static FileFormat formatByName(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".datapath")
                ? FileFormat.DESIGN
                : name.endsWith(".feprofile") ? FileFormat.PROFILE : FileFormat.LIBRARY;
    }

    private static FeCapabilities unlimited(Catalog catalog) {
        List<Integer> all = catalog.classes().stream().map(LfbClass::id).toList();
        List<ParallelLfb> rows = catalog.classes().stream()
                .map(type -> new ParallelLfb(
                        type.name(), type.id(), "", OptionalLong.empty(), Optional.empty(), Optional.empty(), all))
                .toList();
        return new FeCapabilities("any FE", true, Optional.empty(), Optional.of(rows), Optional.empty());
    }

    private static List<Problem> problems(List<Fault> faults) {
        return faults.stream().map(Problem::of).toList();
    }

    private static List<Problem> join(List<Problem> some, List<Problem> more) {
        return Validator.inFileOrder(Stream.concat(some.stream(), more.stream()).toList());
    }
}
