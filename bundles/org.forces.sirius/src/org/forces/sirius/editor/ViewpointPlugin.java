package org.forces.sirius.editor;

import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forces.sirius.viewpoint.Shapes;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint. Sirius starts this bundle, which does nothing where Sirius is not installed. */
@NonNullByDefault({})
public final class ViewpointPlugin extends Plugin {
    static final String CORE = "org.eclipse.sirius";
    static final String UI = "org.eclipse.sirius.ui";
    static final String DIAGRAM_UI = "org.eclipse.sirius.diagram.ui";
    static final String DESCRIPTION = "org.forces.sirius/description/forces.odesign";

    private static final String AQL = "org.eclipse.sirius.common.acceleo.aql";

    static boolean isSiriusInstalled() {
        return Platform.getBundle(DIAGRAM_UI) != null && Platform.getBundle(AQL) != null;
    }

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        if (isSiriusInstalled()) {
            EPackage.Registry.INSTANCE.put(Shapes.PACKAGE.getNsURI(), Shapes.PACKAGE);
            Object registry = Reflect.get(
                    Reflect.type(CORE, CORE + ".business.api.componentization.ViewpointRegistry"), "getInstance");
            Reflect.invoke(registry, "registerFromPlugin", DESCRIPTION);
        }
    }
}
