package org.forces.lfbs.runtime;

import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.value.Value;

/** Carries one component's value into an LFB. */
@FunctionalInterface
interface Binding {
    /** Does the slow part of a change aside, and returns the quick part. There is no value before the first. */
    Runnable prepare(@Nullable Value before, Value after);
}
