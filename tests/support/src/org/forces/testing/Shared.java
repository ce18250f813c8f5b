package org.forces.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reference material that is not ours to ship (RFC XML, captures), read in place from beside the checkout. */
public final class Shared {
    private Shared() {}

    public static Path path(String relative) {
        Path folder = Checkout.path("../shared");
        Machine.require(Files.isDirectory(folder), "the reference material in " + folder);
        return folder.resolve(relative);
    }
}
