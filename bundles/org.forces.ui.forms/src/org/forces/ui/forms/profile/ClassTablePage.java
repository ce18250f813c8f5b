package org.forces.ui.forms.profile;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.forces.ui.Ui;
import org.forces.ui.forms.Fields;
import org.forces.ui.widgets.Labels;

/** A table of a profile: its classes and their numbers on the left, and the matrix of their relations on the right. */
final class ClassTablePage {
    private final ProfileState state;
    private final ClassTable table;
    private final List<Relation> relations;
    private final Composite page;
    private final Fields presence;
    private final SashForm sash;
    private final Table classes;
    private final Matrix matrix;
    private Fields numbers;
    private Optional<Integer> numbersOf = Optional.empty();
    private Map<Integer, String> offered = Map.of();
    private Relation relation;

    ClassTablePage(Composite parent, ProfileState state, ClassTable table) {
        this.state = state;
        this.table = table;
        relations = table.relations();
        relation = relations.getFirst();
        page = new Composite(parent, SWT.NONE);
        presence = new Fields(state.document(), page);
        presence.check(
                table.presenceLabel(),
                this::isPresent,
                present -> state.change("Change Table", fe -> table.withTable(fe, present, state.catalog())));
        presence.message(Labels.note(page, ""), () -> isPresent() ? "" : table.absenceNote());
        sash = new SashForm(page, SWT.HORIZONTAL);
        sash.setSashWidth(10);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(2, 1)
                .hint(100, 100)
                .applyTo(sash);
        Composite side = column();
        classes = new Table(side, SWT.CHECK | SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(classes);
        classes.addListener(SWT.Selection, this::chosen);
        numbers = new Fields(state.document(), new Composite(side, SWT.NONE));
        GridDataFactory.fillDefaults().applyTo(numbers.body());
        matrix = createMatrix(column());
        sash.setWeights(3, 8);
        showNumbers();
        state.onChange(this::refresh);
    }

    Control control() {
        return page;
    }

    private Composite column() {
        Composite column = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(column);
        return column;
    }

    private Matrix createMatrix(Composite parent) {
        Composite choices = new Composite(parent, SWT.NONE);
        RowLayout layout = new RowLayout();
        layout.center = true;
        layout.spacing = 10;
        choices.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(choices);
        new Label(choices, SWT.NONE).setText("The row's class");
        for (Relation each : relations) {
            Button radio = new Button(choices, SWT.RADIO);
            radio.setText(each.verb());
            radio.setSelection(each == relation);
            radio.addListener(SWT.Selection, _ -> {
                relation = radio.getSelection() ? each : relation;
                refresh();
            });
        }
        ScrolledComposite scrolled = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scrolled);
        Label sentence = Labels.note(parent, "");
        return new Matrix(
                scrolled,
                (row, column) -> state.change("Change Matrix", _ -> grid().toggled(row, column)),
                text -> sentence.setText(
                        text.isEmpty() ? "Click a cell to allow or forbid that pair." : Ui.literal(text)));
    }

    private boolean isPresent() {
        return table.rows(state.now()).isPresent();
    }

    private Map<Integer, String> rows() {
        return table.rows(state.now()).orElse(Map.of());
    }

    private Grid grid() {
        List<Integer> ids = List.copyOf(rows().keySet());
        return new Grid(
                state.now(),
                ids,
                ids.stream().map(offered::get).toList(),
                relation,
                relations.get(relation.converse()));
    }

    private void chosen(Event event) {
        int classId = (Integer) event.item.getData();
        classes.setSelection((TableItem) event.item);
        if (event.detail == SWT.CHECK && rows().containsKey(classId)) {
            state.change("Remove " + offered.get(classId), fe -> table.withoutRow(fe, classId));
        } else if (event.detail == SWT.CHECK) {
            state.change(
                    "Add " + offered.get(classId),
                    fe -> table.withRow(fe, state.catalog().lfbClass(classId).orElseThrow()));
        } else {
            refresh();
        }
    }

    private void refresh() {
        Map<Integer, String> rows = rows();
        Map<Integer, String> all = new LinkedHashMap<>();
        state.catalog().classes().stream()
                .filter(each -> table.isCandidate(each) || rows.containsKey(each.id()))
                .sorted(Comparator.comparing(each -> !rows.containsKey(each.id())))
                .forEach(each -> all.put(each.id(), each.name()));
        rows.forEach((id, name) ->
                all.putIfAbsent(id, name.isBlank() ? state.catalog().className(id) : name));
        // Ticked classes come first, but a tick does not move its row from under the mouse.
        if (!all.equals(offered)) {
            offered = all;
            classes.removeAll();
            all.forEach((id, name) -> {
                TableItem item = new TableItem(classes, SWT.NONE);
                item.setText(name);
                item.setData(id);
            });
        }
        Stream.of(classes.getItems()).forEach(item -> item.setChecked(rows.containsKey(item.getData())));
        Optional<Integer> selected = Stream.of(classes.getSelection())
                .map(item -> (Integer) item.getData())
                .filter(rows::containsKey)
                .findFirst();
        if (!selected.equals(numbersOf)) {
            numbersOf = selected;
            showNumbers();
        }
        numbers.refresh();
        presence.refresh();
        matrix.show(grid());
        sash.setVisible(isPresent());
        page.layout(true, true);
    }

    private void showNumbers() {
        numbers = new Fields(state.document(), numbers.body());
        ((GridLayout) numbers.body().getLayout()).marginWidth = 0;
        ((GridLayout) numbers.body().getLayout()).marginHeight = 0;
        numbersOf.ifPresentOrElse(
                classId -> table.addFields(numbers, state, classId),
                () -> numbers.note("Tick the classes that belong here. Select one to limit its number."));
    }
}
