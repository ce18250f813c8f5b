package org.forces.ui.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.forces.ui.Icons;
import org.forces.ui.Ui;

/** Makes a project with an empty design or a copy of an example, and opens the design. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    public static final String ID = "org.forces.ui.newProject";

    private final NewProjectPage page = new NewProjectPage();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New ForCES Project");
        setDefaultPageImageDescriptor(Icons.BANNER.descriptor());
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            IProject project = Workspace.project(page.projectName());
            Optional<Example> example = page.example();
            Workspace.open(example.isPresent() ? example.get().copyTo(project) : emptyDesign(project));
            return true;
        } catch (CoreException | IOException e) {
            page.setErrorMessage(Ui.reason(e));
            return false;
        }
    }

    private static IFile emptyDesign(IProject project) throws CoreException {
        IFile file = project.getFile(project.getName() + ".datapath");
        if (!file.exists()) {
            file.create(
                    NewDesignWizard.emptyDesign(project.getName()).getBytes(StandardCharsets.UTF_8),
                    IResource.NONE,
                    null);
        }
        return file;
    }
}
