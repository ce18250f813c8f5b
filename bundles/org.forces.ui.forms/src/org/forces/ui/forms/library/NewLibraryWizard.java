package org.forces.ui.forms.library;

import java.util.List;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlElement;
import org.forces.model.xml.XmlWriter;
import org.forces.ui.project.NewFileWizard;

/** Makes a library with no definitions yet. */
public final class NewLibraryWizard extends NewFileWizard {
    public NewLibraryWizard() {
        super("LFB Library", "A library defines LFB classes, with their ports, components and types.", "lfb");
    }

    @Override
    protected String contents(String name) {
        return XmlWriter.toText(FileFormat.LIBRARY
                .newRoot()
                .with("provides", name.replaceAll("[^\\p{L}\\p{N}._-]", "_").replaceFirst("^(?![\\p{L}_])", "_"))
                .withChildren(List.of(XmlElement.of("load").with("library", "BaseTypeLibrary"))));
    }
}
