package org.forces.ui.properties;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.forces.model.design.DesignFactory;
import org.forces.model.design.Lfb;
import org.forces.model.design.SetValue;
import org.forces.model.design.Setting;
import org.forces.model.design.Table;
import org.forces.model.files.GraphWriter;
import org.forces.model.graph.Instance;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.project.Workspace;

/** The values of an LFB in a design. A change touches as few lines of the file as it can. */
record DesignValues(DesignDocument document, Lfb lfb) implements ValueStore {
    Optional<Instance> instance() {
        int position = document.datapath().getLfbs().indexOf(lfb);
        return position < 0
                ? Optional.empty()
                : Optional.of(document.graph().instances().get(position));
    }

    @Override
    public Optional<Value> get(ComponentPath path) {
        // Only the check reads CSV files.
        boolean fromFile =
                settings(at -> at.get(0) == path.ids().get(0)).stream().anyMatch(Table.class::isInstance);
        Optional<Instance> holder =
                fromFile ? document.checked().flatMap(design -> design.graph().instance(lfb.getName())) : instance();
        return holder.flatMap(instance -> instance.lfbClass()
                        .flatMap(type -> type.component(path.ids().get(0)))
                        .map(instance::value))
                .flatMap(whole -> Values.get(whole, path.ids().skip(1)));
    }

    @Override
    public void set(ComponentPath path, Value value) {
        document.edit("Set " + path.text(), () -> store(path, value));
    }

    private void store(ComponentPath path, Value value) {
        List<Setting> around = settings(
                at -> path.ids().startsWith(at) && at.size() < path.ids().size());
        if (!around.isEmpty() && around.stream().allMatch(SetValue.class::isInstance)) {
            ComponentPath outer = resolve(around.getLast()).orElseThrow();
            Value whole = get(outer).orElseGet(() -> Values.defaultOf(outer.type()));
            store(
                    outer,
                    Values.with(outer.type(), whole, path.ids().skip(outer.ids().size()), value));
            return;
        }
        List<Setting> replaced = within(path);
        SetValue line = !replaced.isEmpty() && replaced.getLast() instanceof SetValue last && isAfter(last, around)
                ? last
                : DesignFactory.eINSTANCE.createSetValue();
        line.setPath(path.text());
        line.setValue(Notation.formatKeepingAbsent(path.type(), value));
        lfb.getSettings()
                .removeAll(replaced.stream().filter(setting -> setting != line).toList());
        lfb.getSettings().add(line);
    }

    @Override
    public List<Path> files() {
        return document.checked().map(design -> List.copyOf(design.files())).orElse(List.of());
    }

    /** Refuses a name with a character that comes only from a slip in pasting. */
    static void savable(String name) {
        if (name.strip().chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("A name cannot hold control characters.");
        }
    }

    private boolean isAfter(Setting setting, List<Setting> others) {
        return others.isEmpty()
                || lfb.getSettings().indexOf(setting) > lfb.getSettings().indexOf(others.getLast());
    }

    @Override
    public void removeRows(ComponentPath table, List<Integer> indexes) {
        List<Setting> whole = settings(at -> table.ids().startsWith(at));
        for (Setting setting : whole) {
            if (setting instanceof Table csv) {
                new CsvRemoval(this, table, csv.getFile()).start(indexes);
                return;
            }
        }
        ArrayValue rest = get(table).orElse(ArrayValue.EMPTY).asArray();
        boolean ownLines = whole.isEmpty() && indexes.stream().allMatch(index -> isSet(table.child(index)));
        for (int index : indexes) {
            rest = rest.without(index);
        }
        ArrayValue remaining = rest;
        document.edit("Remove Rows", () -> {
            if (ownLines) {
                indexes.forEach(index -> lfb.getSettings().removeAll(within(table.child(index))));
            } else {
                store(table, remaining);
            }
        });
    }

    /** A few rows are copied into the design; many stay in their file, which the design then names. */
    @Override
    public void importRows(ComponentPath table, ArrayValue rows, Path file) {
        replaceRows("Import Rows", table, rows, file);
    }

    void replaceRows(String label, ComponentPath table, ArrayValue rows, Path file) {
        document.edit(label, () -> {
            lfb.getSettings().removeAll(within(table));
            if (!settings(at -> table.ids().startsWith(at)).isEmpty()) {
                store(table, rows);
            } else if (rows.size() > GraphWriter.MOST_INLINE_ROWS) {
                Table line = DesignFactory.eINSTANCE.createTable();
                line.setPath(table.text());
                line.setFile(Workspace.relative(document.path(), file));
                lfb.getSettings().add(line);
            } else {
                rows.forEach((index, row) -> {
                    SetValue line = DesignFactory.eINSTANCE.createSetValue();
                    line.setPath(table.child(index).text());
                    line.setValue(
                            Notation.formatKeepingAbsent(table.child(index).type(), row));
                    lfb.getSettings().add(line);
                });
            }
        });
    }

    @Override
    public Path folder() {
        return document.path().getParent();
    }

    @Override
    public boolean isSet(ComponentPath path) {
        return !within(path).isEmpty();
    }

    @Override
    public void reset(ComponentPath path) {
        document.edit("Reset " + path.text(), () -> lfb.getSettings().removeAll(within(path)));
    }

    @Override
    public String error(ComponentPath path) {
        return document.checked().flatMap(design -> design.graph().instance(lfb.getName())).stream()
                .flatMap(instance -> instance.assignments().stream())
                .filter(each -> each.path()
                        .filter(at -> at.ids().startsWith(path.ids()))
                        .isPresent())
                .flatMap(each -> each.error().stream())
                .findFirst()
                .orElse("");
    }

    private List<Setting> within(ComponentPath path) {
        return settings(at -> at.startsWith(path.ids()));
    }

    private List<Setting> settings(Predicate<IdPath> wanted) {
        Optional<LfbClass> type = instance().flatMap(Instance::lfbClass);
        return lfb.getSettings().stream()
                .filter(setting -> type.flatMap(known -> resolve(known, setting))
                        .filter(at -> !at.ids().isEmpty() && wanted.test(at.ids()))
                        .isPresent())
                .toList();
    }

    private Optional<ComponentPath> resolve(Setting setting) {
        return instance().flatMap(Instance::lfbClass).flatMap(type -> resolve(type, setting));
    }

    private static Optional<ComponentPath> resolve(LfbClass type, Setting setting) {
        try {
            return Optional.of(ComponentPath.parse(type, Objects.toString(setting.getPath(), "")));
        } catch (ValueException e) {
            return Optional.empty();
        }
    }
}
