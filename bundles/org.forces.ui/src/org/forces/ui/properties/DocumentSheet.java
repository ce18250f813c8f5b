package org.forces.ui.properties;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.forces.ui.design.DesignDocument;
import org.forces.validation.Problem;

/** A sheet of something in an open design. */
interface DocumentSheet extends Sheet {
    DesignDocument document();

    @Override
    default Runnable watch(Runnable listener) {
        Consumer<DesignDocument.Event> events = event -> {
            if (event != DesignDocument.Event.CLOSED) {
                listener.run();
            }
        };
        document().addListener(events);
        document().overlay().addListener(listener);
        return () -> {
            document().removeListener(events);
            document().overlay().removeListener(listener);
        };
    }

    /** Adds the problems that pass a test, one on each line: errors, then warnings. */
    default void showProblems(Form form, Predicate<Problem> concerned) {
        form.error(() -> messages(concerned.and(Problem::isError)));
        form.warning(() -> messages(concerned.and(problem -> !problem.isError())));
    }

    private String messages(Predicate<Problem> concerned) {
        return document().problems().stream()
                .filter(concerned)
                .limit(5)
                .map(Problem::message)
                .collect(Collectors.joining("\n"));
    }
}
