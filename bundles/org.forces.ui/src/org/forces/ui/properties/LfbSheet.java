package org.forces.ui.properties;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.forces.edit.Edits;
import org.forces.model.design.Lfb;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Component;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Notation;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.overlay.Output;

/** An LFB of a design: its name, its instance ID and the components that can be set. */
record LfbSheet(@NonNull DesignDocument document, Lfb lfb) implements DocumentSheet {
    @Override
    public Object key() {
        // A library that was edited gives an equal class with other components.
        return List.of(lfb, lfbClass().map(LfbClass::struct));
    }

    private Optional<LfbClass> lfbClass() {
        return new DesignValues(document, lfb).instance().flatMap(Instance::lfbClass);
    }

    @Override
    public void fill(Form form) {
        if (lfb.eContainer() == null) {
            SheetPane.NOTHING.fill(form);
            return;
        }
        form.title(() -> name() + "  ·  " + lfb.getClassName());
        form.note(() -> lfbClass().map(LfbClass::synopsis).orElse(""));
        showProblems(
                form,
                problem -> problem.lfb().equals(Optional.of(name()))
                        && !problem.code().equals("lfb.value"));
        form.error(() -> document.overlay()
                .error(name())
                .map(why -> "The FE refused: " + why)
                .orElse(""));
        form.note(() -> document.overlay().drift().lfbs().getOrDefault(name(), List.of()).stream()
                .limit(5)
                .map(line -> "Not on the FE yet: " + line)
                .collect(Collectors.joining("\n")));
        new Plot(form, document.overlay(), this::plotted, this::name);
        form.note(() -> document.overlay().causes(name()).entrySet().stream()
                .map(cause -> String.format("Dropped %,d: %s", cause.getValue(), cause.getKey()))
                .collect(Collectors.joining("\n")));
        lfbClass()
                .ifPresent(type -> form.components(
                        type,
                        type.components().stream()
                                .filter(component -> isSetting(type, component))
                                .toList(),
                        new DesignValues(document, lfb)));
        form.text("Name", "What links and messages call this LFB", this::name, this::rename);
        form.text(
                "Instance",
                "Its ID among the LFBs of its class on the FE",
                () -> Objects.toString(lfb.getInstance(), ""),
                this::renumber);
    }

    /** RFC 6956 makes some statistics writable. They are offered only where the design already sets them. */
    private boolean isSetting(LfbClass type, Component component) {
        return component.access().writable()
                && (!component.isNamedAsStatistic()
                        || new DesignValues(document, lfb).isSet(ComponentPath.parse(type, component.name())));
    }

    /** The links into the LFB; for one that only receives from outside, those out of it. */
    private List<Output> plotted() {
        Graph graph = document.graph();
        return (graph.linksTo(name()).isEmpty() ? graph.linksFrom(name()) : graph.linksTo(name()))
                .stream().map(link -> Output.of(graph, link.from())).toList();
    }

    private String name() {
        return Objects.toString(lfb.getName(), "");
    }

    private void rename(String typed) {
        DesignValues.savable(typed);
        Edits edits = new Edits(document.datapath(), document.catalog());
        edits.objectionToName(lfb, typed.strip()).ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
        document.edit("Rename", () -> edits.rename(lfb, typed.strip()));
    }

    private void renumber(String typed) {
        String id = Notation.parse(IntType.UINT32, typed).toString();
        document.edit("Set Instance", () -> lfb.setInstance(id));
    }
}
