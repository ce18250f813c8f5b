package org.forces.ce.deploy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.model.resolve.LibraryLoader;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Library;
import org.forces.model.source.FormatException;
import org.forces.model.source.TextFile;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;

/**
 * The libraries of the plug-ins that a Java FE has loaded, as it gives them out.
 *
 * @param xml of each, by the file of its origin
 */
record FeLibraries(List<Library> libraries, Map<String, XmlElement> xml) {
    static final FeLibraries NONE = new FeLibraries(List.of(), Map.of());

    private static final Target PIECES = Target.of(LfbId.RUNTIME, "Libraries");

    /** An FE of release 1.0.0 gives none. */
    static FeLibraries read(Association fe, Progress progress) throws CeException {
        List<Optional<Value>> answer = List.of(
                new Components(fe).getAll(List.of(PIECES), progress).getFirst().value());
        Discovery.check(fe, List.of(PIECES), answer);
        Map<Integer, StringBuilder> texts = new TreeMap<>();
        for (Value row : answer.getFirst().orElse(ArrayValue.EMPTY).asArray().values()) {
            texts.computeIfAbsent(row.asStruct().get("Library").asInt(), _ -> new StringBuilder())
                    .append(row.asStruct().get("Text").asString());
        }
        LibraryLoader loader = new LibraryLoader(Catalog.builtIn());
        Map<String, XmlElement> xml = new HashMap<>();
        for (Map.Entry<Integer, StringBuilder> text : texts.entrySet()) {
            String name = "library " + text.getKey() + " of " + fe;
            try {
                XmlDocument document =
                        XmlDocument.parse(TextFile.of(name, text.getValue().toString()));
                loader.add(document, Optional.empty());
                xml.put(name, document.root());
            } catch (FormatException e) {
                throw CeException.refused(String.valueOf(e.getMessage()));
            }
        }
        return new FeLibraries(loader.resolve(), xml);
    }

    /** A catalog with these libraries too. Where both define a class, the one given counts. */
    Catalog beneath(Catalog given) {
        List<Library> all = new ArrayList<>(given.libraries());
        all.addAll(Catalog.builtIn().libraries().size(), libraries);
        return new Catalog(all);
    }
}
