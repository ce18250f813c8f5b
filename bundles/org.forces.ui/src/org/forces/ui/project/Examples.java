package org.forces.ui.project;

import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.FrameworkUtil;

/** The examples that the build has put into this bundle, one folder each. */
public final class Examples {
    /** The simplest first. Others follow by name. */
    private static final List<String> ORDER = List.of("flood", "split", "nested", "router", "inspect");

    private Examples() {}

    public static List<Example> all() {
        return entries("/examples", "*.datapath").stream()
                .map(url -> url.getPath().split("/")[2])
                .distinct()
                .sorted(Comparator.comparing((String name) -> ORDER.contains(name) ? ORDER.indexOf(name) : ORDER.size())
                        .thenComparing(name -> name))
                .map(Example::new)
                .toList();
    }

    public static Optional<Example> named(String name) {
        return all().stream().filter(example -> example.name().equals(name)).findFirst();
    }

    static List<URL> entries(String folder, String pattern) {
        Enumeration<URL> found = FrameworkUtil.getBundle(Examples.class).findEntries(folder, pattern, true);
        return found == null
                ? List.of()
                : Collections.list(found).stream()
                        .filter(url -> !url.getPath().endsWith("/"))
                        .sorted(Comparator.comparing(URL::getPath))
                        .toList();
    }
}
