package org.forces.validation;

import java.util.List;

/** A way to mend a problem, as plain data. {@code org.forces.edit.fix.QuickFixes} makes an undoable command of it. */
public record Fix(String label, List<Change> changes) {
    public Fix {
        changes = List.copyOf(changes);
    }
}
