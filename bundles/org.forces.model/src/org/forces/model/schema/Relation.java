package org.forces.model.schema;

import java.util.List;

/**
 * What a class's values mean to each other, to its ports and to metadata. RFC 5812 can say this only in prose, so a
 * library declares it in processing instructions (docs/libraries.md). A name that is left out is empty.
 */
public sealed interface Relation {
    /** A field of a table's rows or of a struct; with no {@code name}, the plain value or the plain rows. */
    record Field(String component, String name) {}

    /** With no rows, the LFB refuses every packet, {@code unless} a boolean is true or an output is linked. */
    record Needed(String table, String unless) implements Relation {}

    /** The field is an index in an output group; or a flag that sends packets to one output, {@code otherwise} to another. */
    record Output(Field field, String port, String otherwise) implements Relation {}

    /** The index in an input group names a row. */
    record Input(String port, String table) implements Relation {}

    /** The field names a row of a table of the same LFB: by index, or by its {@code key} field. */
    record Refers(Field field, String table, String key) implements Relation {}

    /** Packets leave with the field's value as metadata. */
    record Sets(Field field, String metadata) implements Relation {}

    /**
     * Metadata names a row: by index, or by its {@code key} field.
     *
     * @param metadataIdIn the component that holds the metadata's ID, where {@code metadata} is not given
     * @param unless an output that, if linked, shows that some packets are meant to find no row
     */
    record Lookup(String table, String key, String metadata, String metadataIdIn, String unless) implements Relation {}

    /** Of rows that agree in these fields, only the first is used. The address of a {@link Prefix} stands for the prefix. */
    record Unique(String table, List<String> fields) implements Relation {}

    /** The field is 0, for "not given", or at least another field of its row. */
    record AtLeast(Field field, String other) implements Relation {}

    /** The field cannot be meant to be 0 {@code when} all of some fields are not, {@code unless} one of others is not. */
    record Nonzero(Field field, List<String> when, List<String> unless, String because) implements Relation {}
}
