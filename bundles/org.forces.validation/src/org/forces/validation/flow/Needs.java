package org.forces.validation.flow;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.forces.model.schema.MetadataTerm;
import org.forces.model.schema.Port;

/** Turns what inputs expect into needs. A need is a set of metadata, any one of which meets it. */
public final class Needs {
    /** One-ofs of sets multiply out; needs past this many are not checked. */
    private static final int MOST_PER_TERM = 64;

    private final Map<Port, List<Set<String>>> byInput = new IdentityHashMap<>();

    public List<Set<String>> of(Port input) {
        return byInput.computeIfAbsent(
                input,
                port -> port.metadata().stream()
                        .flatMap(term -> of(term).stream())
                        .toList());
    }

    /** Whether an output meets a need. Conditional metadata counts: RFC 6956's own router depends on some. */
    public static boolean isMetBy(Set<String> need, Port output) {
        for (MetadataTerm term : output.metadata()) {
            if (meets(need, term)) {
                return true;
            }
        }
        return false;
    }

    private static boolean meets(Set<String> need, MetadataTerm produced) {
        return switch (produced) {
            case MetadataTerm.Ref ref -> need.contains(ref.name()) || isAny(ref);
            case MetadataTerm.AllOf all -> all.members().stream().anyMatch(member -> meets(need, member));
            case MetadataTerm.OneOf one -> one.choices().stream().allMatch(choice -> meets(need, choice));
        };
    }

    private static List<Set<String>> of(MetadataTerm expected) {
        return switch (expected) {
            case MetadataTerm.Ref ref -> ref.always() && !isAny(ref) ? List.of(Set.of(ref.name())) : List.of();
            case MetadataTerm.AllOf all ->
                all.members().stream().flatMap(member -> of(member).stream()).toList();
            case MetadataTerm.OneOf one ->
                one.choices().stream().map(Needs::of).reduce(Needs::either).orElse(List.of());
        };
    }

    private static List<Set<String>> either(List<Set<String>> some, List<Set<String>> others) {
        return some.stream()
                .flatMap(one -> others.stream().map(other -> union(one, other)))
                .limit(MOST_PER_TERM)
                .toList();
    }

    private static Set<String> union(Set<String> one, Set<String> other) {
        Set<String> both = new TreeSet<>(one);
        both.addAll(other);
        return both;
    }

    private static boolean isAny(MetadataTerm.Ref ref) {
        return ref.name().equals("Arbitrary");
    }
}
