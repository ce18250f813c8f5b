package org.forces.ui.welcome;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.forces.ui.Icons;

/** The welcome page's input, which stands for no file and is not restored at the next start. */
final class WelcomeInput extends PlatformObject implements IEditorInput {
    static final WelcomeInput INSTANCE = new WelcomeInput();

    private WelcomeInput() {}

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.HOME.descriptor();
    }

    @Override
    public String getName() {
        return "Welcome";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return getName();
    }
}
