package org.forces.validation.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Library;
import org.forces.model.source.Fault;
import org.forces.model.source.Origin;

/** {@code library.conflict}: libraries that are used together give one ID two names, or one name two IDs. */
public final class LibraryConflicts {
    private static final String CODE = "library.conflict";

    private record Definition(String kind, int id, String name, Library library, Origin origin) {}

    private LibraryConflicts() {}

    public static List<Fault> find(List<Library> libraries) {
        Map<List<Object>, Definition> taken = new HashMap<>();
        Catalog.builtIn().libraries().stream()
                .flatMap(LibraryConflicts::definitions)
                .forEach(definition -> take(taken, definition));
        List<Fault> faults = new ArrayList<>();
        libraries.stream()
                .flatMap(LibraryConflicts::definitions)
                .forEach(definition -> take(taken, definition).ifPresent(faults::add));
        return faults;
    }

    private static Stream<Definition> definitions(Library library) {
        return Stream.concat(
                library.classes().stream()
                        .map(each -> new Definition("class", each.id(), each.name(), library, each.origin())),
                library.metadata().stream()
                        .map(each -> new Definition("metadata", each.id(), each.name(), library, each.origin())));
    }

    private static Optional<Fault> take(Map<List<Object>, Definition> taken, Definition mine) {
        Definition sameId = taken.computeIfAbsent(List.of(mine.kind(), mine.id()), _ -> mine);
        Definition sameName = taken.computeIfAbsent(List.of(mine.kind(), mine.name()), _ -> mine);
        String claim = mine.kind() + " " + mine.name() + " has the ID " + Integer.toUnsignedString(mine.id());
        if (sameId.library() != mine.library() && !sameId.name().equals(mine.name())) {
            return Optional.of(Fault.error(
                    CODE,
                    claim + ", which library " + sameId.library().name() + " gives to " + sameId.name()
                            + "; choose a free ID",
                    mine.origin()));
        }
        if (sameName.library() != mine.library() && sameName.id() != mine.id()) {
            // Another edition of the same library, such as the one that an RFC printed, simply replaces it.
            boolean edition = sameName.library().name().equals(mine.library().name());
            return Optional.of(new Fault(
                    !edition,
                    CODE,
                    claim + ", but " + Integer.toUnsignedString(sameName.id()) + " in "
                            + (edition ? "the other" : "the") + " library "
                            + sameName.library().name() + "; use that ID or another name",
                    mine.origin()));
        }
        return Optional.empty();
    }
}
