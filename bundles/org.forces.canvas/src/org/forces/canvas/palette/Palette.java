package org.forces.canvas.palette;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forces.edit.diagram.Faces;
import org.forces.model.schema.LfbClass;
import org.forces.ui.Ui;

/** The LFB classes that a design can use, by library, with a search field and the description of the one in hand. */
public final class Palette {
    /** Takes a class that is dragged out of the palette. */
    public interface Carrier {
        void pickUp(LfbClass lfbClass);

        void carry(int displayX, int displayY);

        void putDown(int displayX, int displayY);

        void abandon();
    }

    private static final String HINT = "Drag a class onto the diagram, or onto a link to insert it there.";

    private final Composite panel;
    private final Text search;
    private final Table table;
    private final Label description;
    private List<LfbClass> classes = List.of();
    private @Nullable LfbClass pressed;
    private boolean carrying;

    public Palette(Composite parent) {
        panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 4).applyTo(panel);
        search = new Text(panel, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search classes");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        table = new Table(panel, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
        description = new Label(panel, SWT.WRAP);
        description.setText(HINT);
        GridDataFactory.fillDefaults()
                .hint(1, 4 * description.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(description);
        search.addListener(SWT.Modify, _ -> fill());
        search.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.ARROW_DOWN) {
                key.doit = !table.setFocus();
            }
        });
        table.addListener(SWT.Selection, _ -> describe(selected()));
        table.addListener(SWT.MouseExit, _ -> describe(selected()));
    }

    public Composite control() {
        return panel;
    }

    /** Says who takes a dragged class, and who one that is chosen by Enter or a double click. */
    public void connect(Carrier carrier, Consumer<LfbClass> chosen) {
        search.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL) {
                selected().ifPresent(chosen);
            }
        });
        table.addListener(SWT.DefaultSelection, _ -> selected().ifPresent(chosen));
        table.addListener(
                SWT.MouseDown, event -> pressed = event.button == 1 ? at(event).orElse(null) : null);
        table.addListener(SWT.MouseMove, event -> move(carrier, event));
        table.addListener(SWT.MouseUp, event -> {
            pressed = null;
            if (carrying) {
                carrying = false;
                Point at = table.toDisplay(event.x, event.y);
                carrier.putDown(at.x, at.y);
            }
        });
        table.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.ESC) {
                carrier.abandon();
            }
        });
    }

    public void show(List<LfbClass> offered) {
        // Classes are equal by name and version, but an edited library may have changed their ports.
        if (offered.size() != classes.size()
                || IntStream.range(0, offered.size()).anyMatch(i -> offered.get(i) != classes.get(i))) {
            classes = offered;
            fill();
        }
    }

    private void move(Carrier carrier, Event event) {
        LfbClass held = pressed;
        if (held == null || (event.stateMask & SWT.BUTTON1) == 0) {
            describe(at(event).or(this::selected));
            return;
        }
        if (!carrying) {
            carrying = true;
            carrier.pickUp(held);
        }
        Point at = table.toDisplay(event.x, event.y);
        carrier.carry(at.x, at.y);
    }

    private void fill() {
        Map<String, List<LfbClass>> libraries = new LinkedHashMap<>();
        Consumer<LfbClass> file = each -> libraries
                .computeIfAbsent(each.library(), _ -> new ArrayList<>())
                .add(each);
        Choice.matching(Choice.ofClasses(classes, file), search.getText())
                .forEach(choice -> choice.action().run());
        table.removeAll();
        libraries.forEach(this::list);
        if (libraries.isEmpty()) {
            description.setText("No class matches.");
            return;
        }
        if (!search.getText().isBlank()) {
            table.setSelection(1);
        }
        describe(selected());
    }

    private void list(String library, List<LfbClass> members) {
        TableItem heading = new TableItem(table, SWT.NONE);
        heading.setText(library);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        for (LfbClass lfbClass : members) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(lfbClass.name());
            item.setImage(Chips.of(Faces.family(lfbClass)));
            item.setData(lfbClass);
        }
    }

    private void describe(Optional<LfbClass> lfbClass) {
        String text = Ui.literal(lfbClass.map(Choice::synopsis).orElse(HINT));
        if (!text.equals(description.getText())) {
            description.setText(text);
            description.setToolTipText(text);
        }
    }

    private Optional<LfbClass> selected() {
        return Stream.of(table.getSelection()).findFirst().flatMap(Palette::classOf);
    }

    private Optional<LfbClass> at(Event event) {
        return Optional.ofNullable(table.getItem(new Point(event.x, event.y))).flatMap(Palette::classOf);
    }

    private static Optional<LfbClass> classOf(TableItem item) {
        return item.getData() instanceof LfbClass lfbClass ? Optional.of(lfbClass) : Optional.empty();
    }
}
