package org.forces.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.model.schema.AliasType;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.MetadataDef;
import org.forces.model.schema.MetadataTerm;
import org.forces.model.schema.Names;
import org.forces.model.schema.TypeDef;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;

/** Writes docs/lfb-reference.md from a catalog. */
final class LfbReference {
    private final StringBuilder page = new StringBuilder();
    private final Catalog catalog;

    private LfbReference(Catalog catalog) {
        this.catalog = catalog;
    }

    static String of(Catalog catalog) {
        LfbReference reference = new LfbReference(catalog);
        reference.write();
        return reference.page.toString().stripTrailing() + "\n";
    }

    private void write() {
        paragraph("# LFB reference");
        paragraph(
                "The built-in classes, metadata and types. `LfbReferenceTest` writes this page from\n`bundles/org.forces.model/libraries`: change a library, not the page. A port marked `[n]` is a group.");
        table(
                List.of("Class", "ID", "Library", "Purpose"),
                catalog.classes(),
                each -> List.of(link(each.name()), id(each.id()), each.library(), text(each.synopsis())));
        paragraph("## Classes");
        catalog.classes().forEach(this::lfbClass);
        paragraph("## Metadata");
        List<MetadataDef> metadata = catalog.libraries().stream()
                .flatMap(library -> library.metadata().stream())
                .toList();
        table(
                List.of("Metadata", "ID", "Type", "Meaning"),
                metadata,
                each -> List.of(code(each.name()), id(each.id()), type(each.type()), text(each.synopsis())));
        paragraph("## Frames");
        table(
                List.of("Frame", "Meaning"),
                catalog.libraries().stream()
                        .flatMap(library -> library.frames().stream())
                        .toList(),
                each -> List.of(code(each.name()), text(each.synopsis())));
        paragraph("## Types");
        catalog.libraries().forEach(library -> library.types().forEach(this::typeDef));
    }

    private void lfbClass(LfbClass lfbClass) {
        paragraph("### " + lfbClass.name());
        paragraph(sentence(lfbClass.synopsis()) + " Class " + id(lfbClass.id()) + ", version " + lfbClass.version()
                + lfbClass.parent()
                        .map(parent -> ", derived from " + link(parent.name()))
                        .orElse("") + ".");
        paragraph(text(lfbClass.description()));
        table(
                List.of("Port", "Way", "Frames", "Metadata", "Meaning"),
                Stream.concat(lfbClass.inputs().stream(), lfbClass.outputs().stream())
                        .toList(),
                port -> List.of(
                        code(port.name() + (port.group() ? "[n]" : "")),
                        port.input() ? "in" : "out",
                        String.join(", ", port.frames()),
                        port.metadata().stream().map(MetadataTerm::text).collect(Collectors.joining(", ")),
                        text(port.synopsis())));
        table(
                List.of("Component", "ID", "Type", "Access", "Default", "Meaning"),
                lfbClass.components(),
                each -> List.of(
                        name(each),
                        id(each.id()),
                        type(each.type()),
                        each.access().text(),
                        defaultOf(each),
                        text(each.synopsis())));
        table(
                List.of("Capability", "ID", "Type", "Meaning"),
                lfbClass.capabilities(),
                each -> List.of(name(each), id(each.id()), type(each.type()), text(each.synopsis())));
        table(
                List.of("Event", "Path", "Target", "Condition", "Meaning"),
                lfbClass.events(),
                event -> List.of(
                        code(event.name()),
                        event.baseId() + "." + event.id(),
                        code(event.target().text()),
                        Names.fold(event.condition().name()).replace('_', ' '),
                        text(event.synopsis())));
    }

    private void typeDef(TypeDef definition) {
        paragraph("### " + definition.name());
        if (definition.type() instanceof CompoundType compound) {
            paragraph(sentence(definition.synopsis()));
            table(
                    List.of("Field", "ID", "Type", "Default", "Meaning"),
                    compound.fields(),
                    each -> List.of(
                            name(each), id(each.id()), type(each.type()), defaultOf(each), text(each.synopsis())));
        } else if (definition.type() instanceof IntType integer && integer.isEnumeration()) {
            paragraph(
                    sentence(definition.synopsis()) + " Type: " + integer.kind().typeName() + ".");
            table(
                    List.of("Name", "Value", "Meaning"),
                    integer.specials(),
                    each -> List.of(code(each.name()), integer.kind().format(each.value()), text(each.synopsis())));
        } else {
            paragraph(sentence(definition.synopsis()) + " Type: " + shape(definition.type()) + ".");
        }
    }

    private String type(DataType type) {
        return type instanceof AliasType || catalog.type(type.name()).isEmpty() ? shape(type) : link(type.name());
    }

    private String shape(DataType type) {
        return switch (type) {
            case IntType integer ->
                integer.kind().typeName()
                        + (integer.ranges().isEmpty() && integer.specials().isEmpty()
                                ? ""
                                : " (" + integer.allowedText() + ")");
            case ArrayType array ->
                "array of "
                        + (array.length() == Integer.MAX_VALUE
                                ? ""
                                : (array.fixed() ? "" : "at most ") + array.length() + " ")
                        + type(array.element());
            case CompoundType compound ->
                compound.name() + " of "
                        + compound.fields().stream()
                                .map(field -> name(field) + " (" + type(field.type()) + ")")
                                .collect(Collectors.joining(", "));
            case AliasType alias -> "alias of " + type(alias.target());
            case BytesType bytes -> (bytes.fixed() ? "" : "at most ") + bytes.length() + " bytes";
            default -> type.name();
        };
    }

    private <T> void table(List<String> header, List<T> rows, Function<T, List<String>> cells) {
        if (!rows.isEmpty()) {
            paragraph(row(header) + "\n" + "|---".repeat(header.size()) + "|\n"
                    + rows.stream().map(cells).map(LfbReference::row).collect(Collectors.joining("\n")));
        }
    }

    private void paragraph(String text) {
        page.append(text.isEmpty() ? "" : text + "\n\n");
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells).replaceAll("\\n+", " ") + " |";
    }

    private static String name(Component component) {
        return code(component.name()) + (component.optional() ? " (optional)" : "");
    }

    private static String defaultOf(Component component) {
        return component.defaultText().isEmpty()
                ? ""
                : code(Notation.format(component.type(), Values.defaultOf(component)));
    }

    private static String id(int id) {
        return id < 0 ? "0x" + Integer.toHexString(id) : Integer.toString(id);
    }

    private static String link(String name) {
        return "[" + name + "](#" + Names.fold(name) + ")";
    }

    private static String code(String name) {
        return "`" + name + "`";
    }

    private static String sentence(String synopsis) {
        return text(synopsis) + (synopsis.endsWith(".") ? "" : ".");
    }

    private static String text(String prose) {
        return prose.replaceAll("[|<*\\\\]", "\\\\$0");
    }
}
