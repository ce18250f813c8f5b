package org.forces.ui.build;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The IDE's Problems view, starting as a plain list whose width goes to the messages, since they say what to mend. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.forces.ui.problems";

    public ProblemsView() {
        super("org.eclipse.ui.ide.problemsGenerator");
    }

    @Override
    public void init(IViewSite site, @Nullable IMemento saved) throws PartInitException {
        super.init(site, saved != null ? saved : firstState());
    }

    private static IMemento firstState() {
        IMemento state = XMLMemento.createWriteRoot("view");
        state.putString("categoryGroup", "none");
        column(state, "severityAndDescriptionField", 480);
        column(state, "resourceField", 140);
        column(state, "locationField", 80);
        return state;
    }

    private static void column(IMemento state, String field, int width) {
        String id = "org.eclipse.ui.ide." + field;
        state.createChild("visible", id);
        IMemento widths = state.getChild("columnWidths");
        (widths != null ? widths : state.createChild("columnWidths")).putInteger(id, width);
    }
}
