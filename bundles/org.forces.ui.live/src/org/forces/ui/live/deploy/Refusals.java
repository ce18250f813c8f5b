package org.forces.ui.live.deploy;

import java.util.List;
import java.util.stream.Collectors;
import org.forces.ui.design.DesignDocument;
import org.forces.validation.Problem;

/** Puts the errors that stopped a deploy on the LFBs that they concern. UI thread. */
public final class Refusals {
    private Refusals() {}

    public static void show(DesignDocument document, List<Problem> errors) {
        document.overlay()
                .setErrors(errors.stream()
                        .filter(error -> error.isError() && error.lfb().isPresent())
                        .collect(Collectors.toMap(
                                error -> error.lfb().orElseThrow(), Problem::message, (a, b) -> a + "\n" + b)));
    }
}
