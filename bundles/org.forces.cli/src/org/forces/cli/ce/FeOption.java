package org.forces.cli.ce;

import picocli.CommandLine.Option;

/** The mixin for a command about one FE. */
final class FeOption {
    @Option(names = "--fe", required = true, paramLabel = "N", description = "The FE's ID.")
    private String text = "";

    int id() {
        return FeList.id(text);
    }
}
