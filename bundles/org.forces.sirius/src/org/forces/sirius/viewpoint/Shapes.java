package org.forces.sirius.viewpoint;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/** The classes for what a diagram shows but a design does not store. Sirius needs an EObject behind everything. */
public final class Shapes {
    public static final EPackage PACKAGE = EcoreFactory.eINSTANCE.createEPackage();
    static final EClass PORT = define("Port");
    static final EClass SECTION = define("Section");

    static {
        PACKAGE.setName("shapes");
        PACKAGE.setNsPrefix("shapes");
        PACKAGE.setNsURI("urn:forces-studio:shapes:1");
        new ResourceImpl(URI.createURI(PACKAGE.getNsURI())).getContents().add(PACKAGE);
    }

    private Shapes() {}

    private static EClass define(String name) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(name);
        PACKAGE.getEClassifiers().add(type);
        return type;
    }
}
