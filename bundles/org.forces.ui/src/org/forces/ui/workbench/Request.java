package org.forces.ui.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forces.ui.project.Examples;
import org.forces.ui.project.Workspace;

/** What a command line asks of the Studio: {@code --open FILE} or {@code --demo EXAMPLE}. */
record Request(String option, String value) {
    private static final String OPEN = "--open";
    private static final String DEMO = "--demo";

    static List<Request> parse(String[] arguments) {
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i + 1 < arguments.length; i++) {
            if (arguments[i].equals(OPEN)) {
                requests.add(new Request(
                        OPEN, Path.of(arguments[++i]).toAbsolutePath().toString()));
            } else if (arguments[i].equals(DEMO)) {
                requests.add(new Request(DEMO, arguments[++i]));
            }
        }
        return requests;
    }

    /** UI thread. */
    void perform() {
        if (option.equals(OPEN)) {
            Workspace.open(Path.of(value));
        } else {
            Examples.named(value).ifPresent(example -> example.open(true));
        }
    }
}
