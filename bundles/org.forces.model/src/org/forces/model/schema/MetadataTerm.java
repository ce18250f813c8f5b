package org.forces.model.schema;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a port expects or produces of metadata (RFC 5812, 4.7.2 and 4.7.3). */
public sealed interface MetadataTerm {
    /**
     * One metadata by name.
     *
     * @param always "required" on an input, "unconditional" on an output
     * @param defaultText what an input assumes when optional metadata is missing; may be empty
     */
    record Ref(String name, boolean always, String defaultText) implements MetadataTerm {}

    /** A {@code one-of}. */
    record OneOf(List<MetadataTerm> choices) implements MetadataTerm {
        public OneOf {
            choices = List.copyOf(choices);
        }
    }

    /** A {@code metadataSet}. */
    record AllOf(List<MetadataTerm> members) implements MetadataTerm {
        public AllOf {
            members = List.copyOf(members);
        }
    }

    /** Every metadata that the term mentions. */
    default Stream<Ref> refs() {
        return switch (this) {
            case Ref ref -> Stream.of(ref);
            case OneOf oneOf -> oneOf.choices().stream().flatMap(MetadataTerm::refs);
            case AllOf allOf -> allOf.members().stream().flatMap(MetadataTerm::refs);
        };
    }

    /** The term for people, such as "ExceptionID or ValidateErrorID". */
    default String text() {
        return switch (this) {
            case Ref ref -> ref.always() ? ref.name() : ref.name() + " (optional)";
            case OneOf oneOf -> oneOf.choices().stream().map(MetadataTerm::text).collect(Collectors.joining(" or "));
            case AllOf allOf ->
                allOf.members().stream().map(MetadataTerm::text).collect(Collectors.joining(" and ", "(", ")"));
        };
    }
}
