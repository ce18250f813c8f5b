package org.forces.patterns;

/** A pattern cannot be read or run. The message says why, without quoting the whole pattern. */
public final class BadPatternException extends IllegalArgumentException {
    BadPatternException(String why) {
        super(why);
    }

    static BadPatternException notLinear(String what) {
        return new BadPatternException(what + " is not supported, since a search must take linear time");
    }
}
