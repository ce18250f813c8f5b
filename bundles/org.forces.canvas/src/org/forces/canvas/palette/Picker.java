package org.forces.canvas.palette;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forces.canvas.view.SwtSurface;
import org.forces.edit.paint.Theme;
import org.forces.ui.Ui;

/**
 * A list over the diagram that narrows as one types: Enter picks, Escape leaves. It is a child of the canvas and no
 * window, so it takes the very next key.
 */
public final class Picker {
    private static final int WIDTH = 400;
    private static final int GAP = 12;
    private static final int MOST_ROWS = 8;
    private static final int MOST_LINES = 4;
    private static final int LINE_CHARACTERS = 48;
    private static final int MOST_SHOWN = 100;

    private final Composite panel;
    private final Text search;
    private final Table table;
    private final Label description;
    private final List<Choice> choices;
    private List<Choice> shown = List.of();

    private Picker(Composite canvas, String prompt, List<Choice> choices) {
        this.choices = choices;
        panel = new Composite(canvas, SWT.NONE);
        // SWT.BORDER does not show in the dark theme.
        panel.addPaintListener(event -> {
            event.gc.setForeground(SwtSurface.colour(Theme.LIGHT.quiet()));
            event.gc.drawRectangle(0, 0, panel.getSize().x - 1, panel.getSize().y - 1);
        });
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(panel);
        Label heading = new Label(panel, SWT.NONE);
        heading.setText(Ui.literal(prompt));
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(heading);
        search = new Text(panel, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        table = new Table(panel, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
        description = new Label(panel, SWT.WRAP);
        int longest = choices.stream()
                .mapToInt(choice -> choice.description().length())
                .max()
                .orElse(0);
        int lines = Math.min(Math.ceilDiv(longest, LINE_CHARACTERS), MOST_LINES);
        GridDataFactory.fillDefaults()
                .hint(1, lines * heading.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(description);
    }

    /** Opens at a pixel of the canvas, but clear of its subject if there is room, with what has been typed so far. */
    public static void open(
            Composite canvas, Point at, Rectangle subject, String prompt, String typed, List<Choice> choices) {
        Picker picker = new Picker(canvas, prompt, choices);
        Rectangle room = canvas.getClientArea();
        int rows = Math.min(choices.size(), MOST_ROWS);
        picker.filter();
        ((GridData) picker.table.getLayoutData()).heightHint = rows * picker.table.getItemHeight() + 4;
        int height = Math.min(picker.panel.computeSize(WIDTH, SWT.DEFAULT).y, room.height);
        List<Rectangle> places = Stream.of(
                        at,
                        new Point(at.x, subject.y - GAP - height),
                        new Point(subject.x + subject.width + GAP, at.y),
                        new Point(subject.x - GAP - WIDTH, at.y))
                .map(corner -> new Rectangle(
                        Math.max(0, Math.min(corner.x, room.width - WIDTH)),
                        Math.max(0, Math.min(corner.y, room.height - height)),
                        WIDTH,
                        height))
                .toList();
        picker.panel.setBounds(places.stream()
                .filter(place -> !place.intersects(subject))
                .findFirst()
                .orElse(places.getFirst()));
        picker.panel.layout();
        picker.listen();
        picker.search.setFocus();
        picker.search.setText(typed);
        picker.search.setSelection(typed.length());
        picker.filter();
    }

    /** Its choices are of a diagram that has since changed. */
    public static void closeAll(Composite canvas) {
        Stream.of(canvas.getChildren())
                .filter(Composite.class::isInstance)
                .forEach(panel -> Ui.later(panel, panel::dispose));
    }

    private void listen() {
        search.addListener(SWT.Modify, _ -> filter());
        search.addListener(SWT.KeyDown, this::step);
        search.addListener(SWT.DefaultSelection, _ -> pick());
        table.addListener(SWT.MouseUp, event -> {
            if (table.getItem(new Point(event.x, event.y)) != null) {
                pick();
            }
        });
        table.addListener(SWT.DefaultSelection, _ -> pick());
        for (var control : List.of(search, table)) {
            control.addListener(SWT.Traverse, event -> {
                if (event.detail == SWT.TRAVERSE_ESCAPE) {
                    // This uses the key up; else it would reach the canvas and clear the selection.
                    event.detail = SWT.TRAVERSE_NONE;
                    event.doit = true;
                    close();
                }
            });
            control.addListener(
                    SWT.FocusOut,
                    _ -> Ui.later(panel, () -> {
                        if (!search.isFocusControl() && !table.isFocusControl()) {
                            panel.dispose();
                        }
                    }));
        }
    }

    private void filter() {
        shown = Choice.matching(choices, search.getText()).stream()
                .limit(MOST_SHOWN)
                .toList();
        table.removeAll();
        for (Choice choice : shown) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(choice.label());
            item.setImage(Chips.of(choice.family()));
        }
        select(0);
    }

    private void step(Event key) {
        if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
            key.doit = false;
            select(table.getSelectionIndex() + (key.keyCode == SWT.ARROW_DOWN ? 1 : -1));
        }
    }

    private void select(int index) {
        if (shown.isEmpty()) {
            description.setText("Nothing matches.");
        } else {
            table.setSelection(Math.floorMod(index, shown.size()));
            description.setText(Ui.literal(shown.get(table.getSelectionIndex()).description()));
        }
    }

    private void pick() {
        int index = table.getSelectionIndex();
        if (index >= 0) {
            close();
            shown.get(index).action().run();
        }
    }

    private void close() {
        panel.getParent().forceFocus();
        panel.setVisible(false);
        Ui.later(panel, panel::dispose);
    }
}
