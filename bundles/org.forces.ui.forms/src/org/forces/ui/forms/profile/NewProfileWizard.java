package org.forces.ui.forms.profile;

import org.forces.model.files.Profiles;
import org.forces.model.xml.XmlWriter;
import org.forces.ui.project.NewFileWizard;

/** Makes a profile that starts as the Java FE's, to be narrowed. */
public final class NewProfileWizard extends NewFileWizard {
    public NewProfileWizard() {
        super("FE Profile", "A profile states an FE's limits. It starts with those of the Java FE.", "feprofile");
    }

    @Override
    protected String contents(String name) {
        // The new profile is for another FE, and its form could not lift the Java FE's own limits.
        return XmlWriter.toText(Profiles.toXml(name, Profiles.javaFe().withJavaFe(false)));
    }
}
