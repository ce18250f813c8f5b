package org.forces.ui.design;

import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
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

    /** The element of the design that an item of this editor's selection stands for, if any. */
    default @Nullable EObject elementOf(Object selected) {
        return Adapters.adapt(selected, EObject.class);
    }

    static Optional<DesignEditor> of(@Nullable IWorkbenchPart part) {
        return Optional.ofNullable(Adapters.adapt(part, DesignEditor.class));
    }
}
