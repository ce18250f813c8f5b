package org.forces.ui.forms;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forces.model.resource.ModelFiles;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.source.Origin;
import org.forces.model.source.TextFile;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;
import org.forces.model.xml.XmlWriter;
import org.forces.ui.Ui;
import org.forces.validation.Problem;

/**
 * The problems of one state of a file, each with the model object that it is about. Made on a worker thread from a
 * model of its own, so objects are named by their place in the tree.
 */
record Findings(List<Found> all) {

    /** {@code place} is an EMF fragment path from the root; empty for the root. */
    record Found(Problem problem, String place) {}

    /** Checks the file as it would be saved, so that every element has a line. */
    static Findings of(XmlElement snapshot, Path file, Checker checker) {
        try {
            XmlDocument document = XmlDocument.parse(TextFile.of(file.toString(), XmlWriter.toText(snapshot)));
            EObject root = ModelFiles.toModel(document);
            return new Findings(checker.check(document, file).stream()
                    .map(problem -> new Found(
                            problem, problem.file().equals(file.toString()) ? placeAt(root, problem.line()) : ""))
                    .toList());
        } catch (FormatException | IllegalArgumentException e) {
            return new Findings(
                    List.of(new Found(Problem.of(Fault.error(Fault.SYNTAX, Ui.reason(e), Origin.NONE)), "")));
        }
    }

    /** The place of the innermost object that holds a line, in a model that was just read. */
    static String placeAt(EObject root, int line) {
        EObject found = root;
        for (Iterator<EObject> objects = root.eAllContents(); objects.hasNext(); ) {
            EObject object = objects.next();
            if (object.eGet(object.eClass().getEStructuralFeature("source")) instanceof XmlElement element
                    && element.line() <= line
                    && line <= lastLine(element)) {
                found = object;
            }
        }
        return found == root ? "" : EcoreUtil.getRelativeURIFragmentPath(root, found);
    }

    /** The object at a place; the root if the model has no such place. */
    static EObject objectAt(EObject root, String place) {
        try {
            EObject object = place.isEmpty() ? root : EcoreUtil.getEObject(root, place);
            return object == null ? root : object;
        } catch (IllegalArgumentException e) {
            return root;
        }
    }

    private static int lastLine(XmlElement element) {
        return element.children().isEmpty()
                ? element.line()
                : lastLine(element.children().getLast());
    }
}
