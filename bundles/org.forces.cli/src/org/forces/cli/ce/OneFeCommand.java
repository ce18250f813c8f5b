package org.forces.cli.ce;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command about one live FE, with no design to name its libraries. */
abstract class OneFeCommand extends CeCommand {
    @Mixin
    final LibraryOptions libraries = new LibraryOptions();

    @Mixin
    final CeOptions ce = new CeOptions();

    @Option(names = "--fe", required = true, paramLabel = "N", description = "The FE's ID.")
    private String fe = "";

    final int feId() {
        return FeList.id(fe);
    }
}
