package org.forces.sirius.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forces.ui.design.DesignEditor;

/** Lets the property sheets, Run and Deploy find the design behind a Sirius diagram. */
@NonNullByDefault({})
public final class EditorAdapter implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object part, Class<T> type) {
        return SiriusEditor.of(part).map(type::cast).orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {DesignEditor.class};
    }
}
