package org.forces.testing;

import java.nio.file.Path;

/** The files of the checkout under test. */
public final class Checkout {
    private Checkout() {}

    public static Path path(String relative) {
        return Path.of(System.getProperty("forces.checkout")).resolve(relative).normalize();
    }
}
