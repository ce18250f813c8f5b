package org.forces.ui.forms.library;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.forces.model.design.Datapath;
import org.forces.model.design.DesignFactory;
import org.forces.model.design.LibraryRef;
import org.forces.model.files.Libraries;
import org.forces.model.schema.Catalog;
import org.forces.model.xml.FileFormat;
import org.forces.ui.forms.FormDocument;
import org.forces.ui.forms.ModelEditor;
import org.forces.validation.Validator;

/** Edits an LFB library. */
public final class LibraryEditor extends ModelEditor {
    @NonNullByDefault({})
    public static final String ID = "org.forces.ui.forms.library";

    @NonNullByDefault({})
    public LibraryEditor() {
        super(
                FileFormat.LIBRARY,
                (document, file) -> Validator.check(Libraries.resolve(document, file, Catalog.builtIn())));
    }

    @Override
    @NonNullByDefault({})
    protected Consumer<EObject> createForm(Composite parent, FormDocument document) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        OutlineTree outline = new OutlineTree(sash, document);
        DetailPane details = new DetailPane(sash, document, outline::reveal);
        outline.onSelect(details::show);
        outline.reveal(document.root());
        sash.setWeights(2, 3);
        return outline::reveal;
    }

    @Override
    @NonNullByDefault({})
    protected void useIn(Datapath design, String location) {
        if (design.getLibraries().stream().noneMatch(library -> location.equals(library.getLocation()))) {
            LibraryRef library = DesignFactory.eINSTANCE.createLibraryRef();
            library.setLocation(location);
            design.getLibraries().add(library);
        }
    }
}
