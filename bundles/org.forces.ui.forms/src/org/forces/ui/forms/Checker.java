package org.forces.ui.forms;

import java.nio.file.Path;
import java.util.List;
import org.forces.model.source.FormatException;
import org.forces.model.xml.XmlDocument;
import org.forces.validation.Problem;

/** Finds the problems of one kind of file. It runs on a worker thread. */
@FunctionalInterface
public interface Checker {
    List<Problem> check(XmlDocument document, Path file) throws FormatException;
}
