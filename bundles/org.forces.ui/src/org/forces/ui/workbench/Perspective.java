package org.forces.ui.workbench;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.forces.ui.build.ProblemsView;
import org.forces.ui.project.NewDesignWizard;
import org.forces.ui.project.NewProjectWizard;
import org.forces.ui.properties.PropertiesView;

/** Projects on the left; problems and properties below the diagram, which is wide. Other bundles add their views beside these. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.forces.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.16f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.26f, "left").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.64f, editors);
        bottom.addView(ProblemsView.ID);
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        bottom.addPlaceholder("org.eclipse.pde.runtime.LogView");
        layout.createFolder("right", IPageLayout.RIGHT, 0.48f, "bottom").addView(PropertiesView.ID);

        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(ProblemsView.ID);
        layout.addShowViewShortcut(PropertiesView.ID);
        layout.addNewWizardShortcut(NewProjectWizard.ID);
        layout.addNewWizardShortcut(NewDesignWizard.ID);
    }
}
