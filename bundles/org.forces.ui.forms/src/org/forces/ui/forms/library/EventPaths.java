package org.forces.ui.forms.library;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.library.LibraryFactory;
import org.forces.model.library.PartKind;
import org.forces.model.library.PathDefinition;
import org.forces.model.library.PathPart;

/** An event's target or report as one line, such as {@code Rules[row].Hits}. */
final class EventPaths {
    private static final Pattern PART = Pattern.compile("\\[([^\\[\\]]*)]?|[^.\\[\\]\\s]+");

    private EventPaths() {}

    static String text(@Nullable PathDefinition path) {
        StringBuilder text = new StringBuilder();
        for (PathPart part : path == null ? List.<PathPart>of() : path.getParts()) {
            text.append(
                    part.getKind() == PartKind.SUBSCRIPT
                            ? "[" + part.getText() + "]"
                            : (text.isEmpty() ? "" : ".") + part.getText());
        }
        return text.toString();
    }

    static PathDefinition parse(String text) {
        PathDefinition path = LibraryFactory.eINSTANCE.createPathDefinition();
        Matcher step = PART.matcher(text);
        while (step.find()) {
            PathPart part = LibraryFactory.eINSTANCE.createPathPart();
            part.setKind(step.group(1) == null ? PartKind.FIELD : PartKind.SUBSCRIPT);
            part.setText(step.group(1) == null ? step.group() : step.group(1).strip());
            path.getParts().add(part);
        }
        return path;
    }
}
