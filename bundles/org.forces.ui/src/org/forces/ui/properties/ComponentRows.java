package org.forces.ui.properties;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Notation;
import org.forces.model.typed.StructDraft;
import org.forces.model.typed.Values;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.ui.Icons;
import org.forces.ui.widgets.Buttons;

/** Chooses the editor for each type: a choice, checked text, nested rows or a table. */
final class ComponentRows {
    private final Form form;
    private final ValueStore store;

    ComponentRows(Form form, ValueStore store) {
        this.form = form;
        this.store = store;
    }

    void add(ComponentPath parent, Component component, int depth) {
        ComponentPath path = parent.child(component.id());
        Row row = new Row(form, component.name(), depth);
        row.showErrorsOf(() -> store.error(path));
        Consumer<ToolBar> reset = bar -> resetButton(bar, row, path);
        String synopsis = component.synopsis().strip().replaceAll("\\s+", " ");
        switch (path.type().actual()) {
            case StructType struct -> {
                row.finish(Fields.fixed(row, () -> ""), synopsis, reset);
                struct.fields().forEach(field -> add(path, field, depth + 1));
            }
            case ArrayType array ->
                new TableField(path, array, store, row, tools -> row.finish(tools, synopsis, reset)).connect();
            case UnionType union when path.access().writable() -> union(row, path, union, synopsis, depth);
            default -> row.finish(scalar(row, parent, path), synopsis + limits(path), reset);
        }
    }

    private void resetButton(ToolBar bar, Row row, ComponentPath path) {
        Buttons.tool(bar, Icons.RESET, "Restore the default of " + path, () -> row.attempt(() -> store.reset(path)));
        form.onRefresh(() -> {
            if (bar.getVisible() != store.isSet(path)) {
                bar.setVisible(store.isSet(path));
                form.reflow();
            }
        });
    }

    private Control scalar(Row row, ComponentPath parent, ComponentPath path) {
        Supplier<String> getter = () -> store.get(path)
                .map(value -> Notation.formatKeepingAbsent(path.type(), value))
                .orElse("");
        Consumer<String> setter = text -> set(parent, path, text);
        if (!path.access().writable()) {
            return Fields.fixed(row, getter);
        }

        List<String> choices = choices(path.type());
        if (!choices.isEmpty()) {
            return Fields.choice(row, choices, getter, setter);
        }
        Text text = Fields.text(row, getter, setter);
        text.setToolTipText(path.type().name());
        return text;
    }

    /** The text of a prefix's address may give its length too. */
    private void set(ComponentPath parent, ComponentPath path, String text) {
        int id = path.ids().last();
        if (StructDraft.prefixAt(parent.type(), IdPath.of(id)).isPresent()) {
            Value before = store.get(parent).orElseGet(() -> Values.defaultOf(parent.type()));
            store.set(parent, StructDraft.edit(parent.type(), before, IdPath.of(id), text, _ -> {}));
        } else {
            store.set(path, Notation.parse(path.type(), text));
        }
    }

    /** One choice for which field is in use, and one editor for that field's value. */
    private void union(Row row, ComponentPath path, UnionType union, String synopsis, int depth) {
        Supplier<Component> inUse = () -> store.get(path)
                .flatMap(value -> union.field(((UnionValue) value).fieldId()))
                .orElse(union.fields().getFirst());
        Consumer<String> choose = name -> union.field(name)
                .ifPresent(field -> store.set(path, new UnionValue(field.id(), Values.defaultOf(field))));
        List<String> names = union.fields().stream().map(Component::name).toList();
        row.finish(
                Fields.choice(row, names, () -> inUse.get().name(), choose),
                synopsis,
                bar -> resetButton(bar, row, path));
        Row value = new Row(form, "Value", depth + 1);
        Text text = Fields.text(
                value,
                () -> store.get(path)
                        .map(held -> Notation.formatKeepingAbsent(inUse.get().type(), ((UnionValue) held).value()))
                        .orElse(""),
                typed -> store.set(
                        path,
                        new UnionValue(
                                inUse.get().id(), Notation.parse(inUse.get().type(), typed))));
        value.finish(text, "", _ -> {});
    }

    /** The names of a type's values, if they are all that it has. */
    static List<String> choices(DataType type) {
        return switch (type.actual()) {
            case BoolType _ -> List.of("false", "true");
            case IntType number
            when number.isEnumeration() ->
                number.specials().stream().map(IntType.Special::name).toList();
            default -> List.of();
        };
    }

    private static String limits(ComponentPath path) {
        return path.type().actual() instanceof IntType number
                        && !number.ranges().isEmpty()
                        && path.access().writable()
                ? " (" + number.allowedText() + ")"
                : "";
    }
}
