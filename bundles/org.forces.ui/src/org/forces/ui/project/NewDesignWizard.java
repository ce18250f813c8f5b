package org.forces.ui.project;

import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlWriter;

/** Makes an empty design. */
public final class NewDesignWizard extends NewFileWizard {
    public static final String ID = "org.forces.ui.newDesign";

    public NewDesignWizard() {
        super("Design", "A design is a datapath: LFBs, their values and the links between them.", "datapath");
    }

    static String emptyDesign(String name) {
        return XmlWriter.toText(FileFormat.DESIGN.newRoot().with("name", name.replaceAll("\\p{Cc}", "_")));
    }

    @Override
    protected String contents(String name) {
        return emptyDesign(name);
    }
}
