package org.forces.edit;

import java.util.HashSet;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.design.Datapath;
import org.forces.model.design.Lfb;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.Numbers;

/** The names and instance IDs that a design has in use, and free ones for LFBs that join it. */
final class Identities {
    private static final Pattern CAPITALS = Pattern.compile("^[A-Z]+");

    private record Id(String className, long instance) {}

    private final Catalog catalog;
    private final Set<String> names = new HashSet<>();
    private final Set<Id> ids = new HashSet<>();

    Identities(Datapath design, Catalog catalog) {
        this(design, catalog, null);
    }

    Identities(Datapath design, Catalog catalog, @Nullable Lfb except) {
        this.catalog = catalog;
        for (Lfb lfb : design.getLfbs()) {
            if (lfb != except) {
                names.add(Skeleton.name(lfb));
                instanceOf(lfb).ifPresent(instance -> ids.add(new Id(className(lfb), instance)));
            }
        }
    }

    /** {@code Ext-IPv4TTLDecrement} gives {@code ipv4TTLDecrement}. */
    static String nameFor(LfbClass lfbClass) {
        return CAPITALS.matcher(lfbClass.name().replaceFirst("^Ext-(?=.)", ""))
                .replaceFirst(capitals -> capitals.group().toLowerCase(Locale.ROOT));
    }

    String freeName(String wanted) {
        String stem = wanted.replaceFirst("(?<=\\D)\\d+$", "");
        String name = wanted;
        for (int number = 2; names.contains(name); number++) {
            name = stem + number;
        }
        return name;
    }

    /** Leaves the LFB the name and ID that it has if they are free, and else gives it the next that are. */
    void claim(Lfb lfb) {
        lfb.setName(freeName(Skeleton.name(lfb)));
        names.add(lfb.getName());
        claimInstance(lfb);
    }

    void claimInstance(Lfb lfb) {
        String className = className(lfb);
        OptionalLong own = instanceOf(lfb);
        if (own.isEmpty() || !ids.add(new Id(className, own.getAsLong()))) {
            long instance = 1;
            while (!ids.add(new Id(className, instance))) {
                instance++;
            }
            lfb.setInstance(Long.toString(instance));
        }
    }

    private String className(Lfb lfb) {
        return Skeleton.classOf(lfb, catalog).map(LfbClass::name).orElse(Skeleton.text(lfb.getClassName()));
    }

    private static OptionalLong instanceOf(Lfb lfb) {
        return Numbers.parse(Skeleton.text(lfb.getInstance()), IntKind.UINT32);
    }
}
