package org.forces.ui.live.launch;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** The class path of a launched FE, which runs without OSGi: the command line's bundle and all that it is wired to. */
final class FeClassPath {
    private static final String COMMAND_LINE = "org.forces.cli";

    private FeClassPath() {}

    static List<Path> entries() {
        Set<Bundle> bundles = new LinkedHashSet<>();
        collect(Platform.getBundle(COMMAND_LINE), bundles);
        List<Path> entries = new ArrayList<>();
        for (Bundle bundle : bundles) {
            FileLocator.getBundleFileLocation(bundle).map(File::toPath).ifPresent(location -> {
                entries.add(location);
                // Where an IDE keeps the classes of a bundle that it runs from source.
                Stream.of("bin", "target/classes")
                        .map(location::resolve)
                        .filter(Files::isDirectory)
                        .forEach(entries::add);
            });
        }
        return entries;
    }

    private static void collect(Bundle bundle, Set<Bundle> found) {
        // EMF uses the Eclipse runtime if it finds it, and that cannot work outside OSGi.
        if (isPlatform(bundle) || !found.add(bundle)) {
            return;
        }
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        for (String namespace : List.of(BundleRevision.BUNDLE_NAMESPACE, BundleRevision.PACKAGE_NAMESPACE)) {
            wiring.getRequiredWires(namespace)
                    .forEach(wire -> collect(wire.getProvider().getBundle(), found));
        }
    }

    private static boolean isPlatform(Bundle bundle) {
        return bundle.getSymbolicName().matches("org\\.eclipse\\.(osgi|core|equinox|ui|jface|swt|e4)\\b.*");
    }
}
