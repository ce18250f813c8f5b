package org.forces.lfbs.runtime;

/** The classes of RFC 6956 and RFC 8013. */
final class StandardLfbs {
    private StandardLfbs() {}

    static void addTo(Implementations all) {
        all.classIds();
    }
}
