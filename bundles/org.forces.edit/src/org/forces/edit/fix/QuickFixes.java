package org.forces.edit.fix;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forces.edit.Edit;
import org.forces.edit.Edits;
import org.forces.edit.Skeleton;
import org.forces.model.design.Datapath;
import org.forces.model.design.Lfb;
import org.forces.model.design.Link;
import org.forces.model.design.Setting;
import org.forces.model.graph.Connection;
import org.forces.model.schema.Catalog;
import org.forces.model.source.Blanks;
import org.forces.validation.Change;
import org.forces.validation.Fix;

/** Applies a {@link Fix} to a design. Call it on the thread that owns the model. */
public final class QuickFixes {
    private QuickFixes() {}

    /** One undoable step. It changes nothing if the fix no longer {@link #applies}. */
    public static Command command(Fix fix, Datapath design, Catalog catalog) {
        return Edit.of(fix.label(), design, () -> apply(fix, new Edits(design, catalog)));
    }

    /** As {@link #command}, but at once: for a caller that records changes itself. */
    public static void apply(Fix fix, Edits edits) {
        if (applies(fix, edits)) {
            // Links are found first, since one change may give a link the ends that another is known by.
            Map<Connection, Link> links = new HashMap<>();
            fix.changes().stream()
                    .flatMap(change -> linkOf(change).stream())
                    .forEach(link -> links.put(link, find(edits, link).orElseThrow()));
            fix.changes().forEach(change -> apply(change, edits, links));
        }
    }

    /** Whether all that the fix names is still there: the design may have been edited since it was validated. */
    public static boolean applies(Fix fix, Edits edits) {
        Set<String> added = new HashSet<>();
        Predicate<String> exists =
                name -> added.contains(name) || edits.find(name).isPresent();
        return fix.changes().stream().allMatch(change -> switch (change) {
            case Change.AddLfb add -> !exists.test(add.name()) && added.add(add.name());
            case Change.AddLink add ->
                exists.test(add.from().lfb())
                        && exists.test(add.to().lfb())
                        && edits.design().getLinks().stream()
                                .noneMatch(link -> Skeleton.from(link).equals(add.from()));
            case Change.RemoveLink remove -> find(edits, remove.link()).isPresent();
            case Change.Relink relink -> find(edits, relink.link()).isPresent();
            case Change.Rename rename -> isSecondOfItsName(edits, rename.position()) && !exists.test(rename.name());
            case Change.SetClass set -> exists.test(set.lfb());
            case Change.SetValue set -> exists.test(set.lfb());
            case Change.SwapPlaces swap -> exists.test(swap.one()) && exists.test(swap.other());
            case Change.SetInstance set -> exists.test(set.lfb());
            case Change.SetPath set -> setting(edits, set.lfb(), set.path()).isPresent();
            case Change.Unset unset -> setting(edits, unset.lfb(), unset.path()).isPresent();
        });
    }

    private static void apply(Change change, Edits edits, Map<Connection, Link> links) {
        switch (change) {
            case Change.AddLfb add -> edits.add(edits.catalog().require(add.className()), add.name());
            case Change.AddLink add -> edits.link(add.from(), add.to());
            case Change.RemoveLink remove -> edits.design().getLinks().remove(links.get(remove.link()));
            case Change.Relink relink ->
                edits.reconnect(Objects.requireNonNull(links.get(relink.link())), relink.from(), relink.to());
            case Change.Rename rename -> edits.rename(edits.design().getLfbs().get(rename.position()), rename.name());
            case Change.SetClass set ->
                edits.setClass(lfb(edits, set.lfb()), edits.catalog().require(set.className()));
            case Change.SetValue set -> edits.setValue(lfb(edits, set.lfb()), set.path(), set.value());
            case Change.SwapPlaces swap -> swapPlaces(edits, lfb(edits, swap.one()), lfb(edits, swap.other()));
            case Change.SetInstance set ->
                lfb(edits, set.lfb()).setInstance(Integer.toUnsignedString(set.instanceId()));
            case Change.SetPath set ->
                setting(edits, set.lfb(), set.path()).orElseThrow().setPath(set.newPath());
            case Change.Unset unset ->
                EcoreUtil.remove(setting(edits, unset.lfb(), unset.path()).orElseThrow());
        }
    }

    private static void swapPlaces(Edits edits, Lfb one, Lfb other) {
        edits.position(one)
                .ifPresent(first -> edits.position(other).ifPresent(second -> {
                    edits.move(one, second);
                    edits.move(other, first);
                }));
    }

    private static Optional<Connection> linkOf(Change change) {
        return switch (change) {
            case Change.RemoveLink remove -> Optional.of(remove.link());
            case Change.Relink relink -> Optional.of(relink.link());
            default -> Optional.empty();
        };
    }

    /** The last of equal links, which is the one that is reported. */
    private static Optional<Link> find(Edits edits, Connection wanted) {
        return edits.design().getLinks().stream()
                .filter(link -> Skeleton.from(link).equals(wanted.from())
                        && Skeleton.to(link).equals(wanted.to()))
                .reduce((_, later) -> later);
    }

    private static Optional<Setting> setting(Edits edits, String lfb, String path) {
        return edits.find(lfb).stream()
                .flatMap(owner -> owner.getSettings().stream())
                .filter(setting -> Blanks.strip(Objects.requireNonNullElse(setting.getPath(), ""))
                        .equals(path))
                .reduce((_, later) -> later);
    }

    private static boolean isSecondOfItsName(Edits edits, int position) {
        List<Lfb> all = edits.design().getLfbs();
        return position < all.size() && lfb(edits, Skeleton.name(all.get(position))) != all.get(position);
    }

    private static Lfb lfb(Edits edits, String name) {
        return edits.find(name).orElseThrow();
    }
}
