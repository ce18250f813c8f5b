package org.forces.ui.design;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.ide.IGotoMarker;
import org.forces.ui.build.Markers;

/** Leads from a marker to its LFB, in any editor of designs that has no better way. */
public final class MarkerAdapter implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        IGotoMarker reveal = marker -> ((DesignEditor) adaptable).reveal(marker.getAttribute(Markers.LFB, ""));
        return type.cast(reveal);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IGotoMarker.class};
    }
}
