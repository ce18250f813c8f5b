package org.forces.sirius.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;

/** Gives a session's own copy of the odesign a section for each library, and a tool for each class that has ports. */
final class Palette {
    private final EList<EObject> sections;
    private final EObject template;
    private List<LfbClass> offered = List.of();

    Palette(EObject diagramDescription) {
        sections = Reflect.list((EObject) Reflect.get(diagramDescription, "getDefaultLayer"), "toolSections");
        template = sections.getLast();
    }

    /** Returns whether the palette changed. Call it in a transaction. */
    boolean offer(Catalog catalog) {
        List<LfbClass> classes = catalog.classes().stream()
                .filter(type -> !type.inputs().isEmpty() || !type.outputs().isEmpty())
                .toList();
        if (classes.equals(offered)) {
            return false;
        }
        offered = classes;
        sections.subList(1, sections.size()).clear();
        Map<String, List<LfbClass>> byLibrary = classes.stream()
                .collect(Collectors.groupingBy(LfbClass::library, LinkedHashMap::new, Collectors.toList()));
        byLibrary.forEach((library, members) -> {
            EObject section = EcoreUtil.copy(template);
            Reflect.set(section, "name", library);
            EList<EObject> tools = Reflect.list(section, "ownedTools");
            EObject model = tools.removeFirst();
            members.forEach(type -> tools.add(tool(model, type)));
            sections.add(section);
        });
        return true;
    }

    private static EObject tool(EObject model, LfbClass type) {
        EObject tool = EcoreUtil.copy(model);
        Reflect.set(tool, "name", type.name());
        Reflect.set(tool, "documentation", type.synopsis());
        EObject operation = (EObject) Reflect.get(Reflect.get(tool, "getInitialOperation"), "getFirstModelOperations");
        Reflect.set(
                operation,
                "browseExpression",
                Reflect.get(operation, "getBrowseExpression")
                        .toString()
                        .replace("CLASS_ID", Integer.toUnsignedString(type.id())));
        return tool;
    }
}
