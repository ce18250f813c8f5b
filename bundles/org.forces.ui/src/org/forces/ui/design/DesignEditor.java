package org.forces.ui.design;

import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPart;

/**
 * An editor of a design. An editor part implements this, or adapts to it. Its selection holds the design's LFBs and
 * links, or objects that adapt to {@code EObject}; see {@link DesignSelection}. UI thread.
 */
public interface DesignEditor {
    DesignDocument document();

    /** Selects the LFB of this name and scrolls to it. Does nothing if there is none. */
    void reveal(String lfb);

    static Optional<DesignEditor> of(@Nullable IWorkbenchPart part) {
        return Optional.ofNullable(Adapters.adapt(part, DesignEditor.class));
    }
}
