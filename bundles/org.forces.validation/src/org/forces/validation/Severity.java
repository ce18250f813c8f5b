package org.forces.validation;

import java.util.Locale;

/** An error stops a deploy; a warning does not. */
public enum Severity {
    ERROR,
    WARNING;

    /** The spelling in reports. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
