package org.forces.ui.live.view;

import org.eclipse.core.runtime.IAdapterFactory;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.LiveLfb;
import org.forces.ui.properties.Sheet;

/** Gives the Properties view a sheet for what is selected in the FEs view. */
public final class SheetAdapter implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object selected, Class<T> type) {
        return type.cast(selected instanceof LiveLfb lfb ? new LiveSheet(lfb) : new FeSheet((Fe) selected));
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {Sheet.class};
    }
}
