package org.forces.validation.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.schema.MetadataDef;
import org.forces.model.schema.MetadataTerm;
import org.forces.model.schema.Port;
import org.forces.model.source.Fault;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;

/**
 * {@code library.differs}, a warning: a class has the ID and version of a built-in one, but not its components or
 * ports. This finds those faults of the RFCs' own XML that only their text or errata show.
 */
public final class LibraryDrift {
    private static final String CODE = "library.differs";

    private LibraryDrift() {}

    public static List<Fault> find(List<Library> libraries) {
        List<Fault> faults = new ArrayList<>();
        libraries.stream()
                .flatMap(library -> library.classes().stream())
                .forEach(mine -> Catalog.builtIn()
                        .lfbClass(mine.id(), mine.version())
                        .filter(mine::equals)
                        .ifPresent(builtIn -> compare(mine, builtIn, faults)));
        for (Library mine : libraries) {
            Set<String> defined =
                    mine.metadata().stream().map(MetadataDef::name).collect(Collectors.toSet());
            Catalog.builtIn().library(mine.name()).stream()
                    .flatMap(builtIn -> builtIn.metadata().stream())
                    .map(MetadataDef::name)
                    .filter(name -> !defined.contains(name))
                    .forEach(name -> faults.add(Fault.warning(
                            CODE,
                            mine.name() + " lacks the metadata " + name
                                    + ", which the built-in library of that name defines",
                            mine.origin())));
        }
        return faults;
    }

    private static void compare(LfbClass mine, LfbClass builtIn, List<Fault> faults) {
        Map<String, String> here = facts(mine);
        Map<String, String> there = facts(builtIn);
        List<String> differences = Stream.concat(there.keySet().stream(), here.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(here.get(key), there.get(key)))
                .map(key -> key + " is " + here.getOrDefault(key, "missing") + ", not "
                        + there.getOrDefault(key, "missing"))
                .toList();
        if (!differences.isEmpty()) {
            faults.add(Fault.warning(
                    CODE,
                    mine + " differs from the built-in class, which the Java FE runs: "
                            + String.join("; ", differences),
                    mine.origin()));
        }
    }

    private static Map<String, String> facts(LfbClass type) {
        Map<String, String> facts = new LinkedHashMap<>();
        for (Component component : type.struct().fields()) {
            facts.put(component.name() + "'s ID", Integer.toUnsignedString(component.id()));
            facts.put(
                    component.name() + "'s type",
                    component.type() instanceof ArrayType array
                            ? "an array of " + array.element().name()
                            : component.type().name());
            facts.put(component.name() + "'s access", component.access().text());
            if (component.type().isScalar()) {
                facts.put(
                        component.name() + "'s default",
                        Notation.format(component.type(), Values.defaultOf(component)));
            }
        }
        for (Port port :
                Stream.concat(type.inputs().stream(), type.outputs().stream()).toList()) {
            facts.put(port.name() + "'s frame", String.join(" or ", port.frames()));
            String metadata = port.metadata().stream()
                    .flatMap(MetadataTerm::refs)
                    .map(MetadataTerm.Ref::name)
                    .filter(name -> !name.equals("Arbitrary"))
                    .sorted()
                    .collect(Collectors.joining(", "));
            facts.put(port.name() + "'s metadata", "(" + metadata + ")");
        }
        return facts;
    }
}
