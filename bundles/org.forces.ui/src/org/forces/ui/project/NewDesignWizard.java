package org.forces.ui.project;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.forces.ui.Icons;
import org.forces.ui.Ui;

/** Makes an empty design and opens it. In an empty workspace it makes a project for it too. */
public final class NewDesignWizard extends BasicNewResourceWizard {
    public static final String ID = "org.forces.ui.newDesign";

    private @Nullable WizardNewFileCreationPage page;

    static InputStream emptyDesign(String name) {
        String text = """
                <?xml version="1.0" encoding="UTF-8"?>
                <datapath xmlns="urn:forces-studio:datapath:1" name="%s">
                </datapath>
                """.formatted(name.replaceAll("[^\\p{L}\\p{N}._ -]", "_"));
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selected) {
        super.init(workbench, selected.isEmpty() ? firstProject() : selected);
        setWindowTitle("New Design");
        setDefaultPageImageDescriptor(Icons.LOGO.descriptor());
    }

    private static IStructuredSelection firstProject() {
        try {
            IProject[] projects = Workspace.root().getProjects();
            return new StructuredSelection(projects.length > 0 ? projects[0] : Workspace.project("designs"));
        } catch (CoreException e) {
            Ui.refuse("New Design", Ui.reason(e));
            return StructuredSelection.EMPTY;
        }
    }

    @Override
    public void addPages() {
        WizardNewFileCreationPage location = new WizardNewFileCreationPage("design", getSelection()) {
            @Override
            protected InputStream getInitialContents() {
                return emptyDesign(
                        IPath.fromOSString(getFileName()).removeFileExtension().toString());
            }

            @Override
            protected void createAdvancedControls(Composite parent) {
                // Links to files elsewhere are made by File > Open File.
            }

            @Override
            protected void createLinkTarget() {
                // There is no link to make.
            }

            @Override
            protected org.eclipse.core.runtime.IStatus validateLinkedResource() {
                return org.eclipse.core.runtime.Status.OK_STATUS;
            }
        };
        location.setTitle("Design");
        location.setDescription("A design is a datapath: LFBs, their values and the links between them.");
        location.setFileExtension("datapath");
        location.setFileName("untitled.datapath");
        page = location;
        addPage(location);
    }

    @Override
    public boolean performFinish() {
        WizardNewFileCreationPage location = page;
        IFile file = location == null ? null : location.createNewFile();
        if (file == null) {
            return false;
        }
        try {
            Workspace.open(file);
        } catch (CoreException e) {
            Ui.refuse("New Design", Ui.reason(e));
        }
        return true;
    }
}
