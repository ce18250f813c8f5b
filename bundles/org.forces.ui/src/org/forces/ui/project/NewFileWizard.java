package org.forces.ui.project;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.forces.ui.Icons;
import org.forces.ui.Ui;

/** Makes a file and opens it. In an empty workspace it makes a project for it too. */
public abstract class NewFileWizard extends BasicNewResourceWizard {
    private final String title;
    private final String description;
    private final String extension;
    private @Nullable WizardNewFileCreationPage page;

    /** The title names the kind of file, such as "Design". */
    protected NewFileWizard(String title, String description, String extension) {
        this.title = title;
        this.description = description;
        this.extension = extension;
    }

    /** The text of a new file, given its name without the extension. */
    protected abstract String contents(String name);

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selected) {
        super.init(
                workbench,
                Adapters.adapt(selected.getFirstElement(), IResource.class) != null ? selected : likelyPlace());
        setWindowTitle("New " + title);
        setDefaultPageImageDescriptor(Icons.BANNER.descriptor());
    }

    /** Beside the file that is being edited, or else in the first project. */
    private IStructuredSelection likelyPlace() {
        IEditorPart editor = Ui.page().getActiveEditor();
        IFile edited = editor == null ? null : ResourceUtil.getFile(editor.getEditorInput());
        if (edited != null) {
            return new StructuredSelection(edited);
        }
        try {
            IProject[] projects = Workspace.root().getProjects();
            return new StructuredSelection(projects.length > 0 ? projects[0] : Workspace.project("designs"));
        } catch (CoreException e) {
            Ui.refuse("New " + title, Ui.reason(e));
            return StructuredSelection.EMPTY;
        }
    }

    @Override
    public void addPages() {
        WizardNewFileCreationPage location = new WizardNewFileCreationPage("design", getSelection()) {
            @Override
            protected InputStream getInitialContents() {
                String name =
                        IPath.fromOSString(getFileName()).removeFileExtension().toString();
                return new ByteArrayInputStream(contents(name).getBytes(StandardCharsets.UTF_8));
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
            protected IStatus validateLinkedResource() {
                return Status.OK_STATUS;
            }
        };
        location.setTitle(title);
        location.setDescription(description);
        location.setFileExtension(extension);
        location.setFileName("untitled." + extension);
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
            Ui.refuse("New " + title, Ui.reason(e));
        }
        return true;
    }
}
