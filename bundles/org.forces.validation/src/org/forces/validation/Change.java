package org.forces.validation;

import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;

/** One step of a {@link Fix}. */
public sealed interface Change {
    record AddLfb(String name, String className) implements Change {}

    record AddLink(Endpoint from, Endpoint to) implements Change {}

    record RemoveLink(Connection link) implements Change {}

    /** Gives a link other ends, keeping its place in the file. */
    record Relink(Connection link, Endpoint from, Endpoint to) implements Change {}

    record SetClass(String lfb, String className) implements Change {}

    /** Sets a component, in the value notation. */
    record SetValue(String lfb, String path, String value) implements Change {}

    /** Changes the path of the {@code set} or {@code table} that is written as {@code path}. */
    record SetPath(String lfb, String path, String newPath) implements Change {}

    /** Removes the {@code set} or {@code table} that is written as {@code path}. */
    record Unset(String lfb, String path) implements Change {}

    /** Renames the LFB at a position in the design, since its name is ambiguous. Links stay as they are. */
    record Rename(int position, String name) implements Change {}

    /** Gives two LFBs each other's place on the diagram. */
    record SwapPlaces(String one, String other) implements Change {}

    record SetInstance(String lfb, int instanceId) implements Change {}
}
