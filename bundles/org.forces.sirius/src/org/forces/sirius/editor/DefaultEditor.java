package org.forces.sirius.editor;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.eclipse.ui.ide.ResourceUtil;

/** Makes Sirius the default editor of designs where it is installed, and hides the choice where it is not. */
@NonNullByDefault({})
public final class DefaultEditor implements IEditorAssociationOverride {
    static final String ID = "org.forces.sirius.editor";
    static final String BUILT_IN = "org.forces.canvas.editor";

    @Override
    public IEditorDescriptor[] overrideEditors(IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
        return offered(editors);
    }

    @Override
    public IEditorDescriptor[] overrideEditors(String name, IContentType type, IEditorDescriptor[] editors) {
        return offered(editors);
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(IEditorInput input, IContentType type, IEditorDescriptor editor) {
        // Open With remembers the user's choice for a file.
        IFile file = ResourceUtil.getFile(input);
        try {
            return file != null && file.exists() && file.getPersistentProperty(IDE.EDITOR_KEY) != null
                    ? editor
                    : preferred(editor);
        } catch (CoreException e) {
            return editor;
        }
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(String name, IContentType type, IEditorDescriptor editor) {
        return preferred(editor);
    }

    private static IEditorDescriptor[] offered(IEditorDescriptor[] editors) {
        return Stream.of(editors)
                .filter(editor -> !editor.getId().equals(ID) || ViewpointPlugin.isSiriusInstalled())
                .toArray(IEditorDescriptor[]::new);
    }

    private static IEditorDescriptor preferred(IEditorDescriptor editor) {
        boolean design = editor != null && editor.getId().equals(BUILT_IN);
        return design && ViewpointPlugin.isSiriusInstalled()
                ? PlatformUI.getWorkbench().getEditorRegistry().findEditor(ID)
                : editor;
    }
}
