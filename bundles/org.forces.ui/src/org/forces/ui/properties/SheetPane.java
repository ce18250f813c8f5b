package org.forces.ui.properties;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.forces.ui.Ui;
import org.forces.ui.design.EditorBinding;
import org.forces.ui.widgets.Scroller;

/** The scrolling page that holds one sheet's form at a time. */
final class SheetPane {
    static final Sheet NOTHING = new Sheet() {
        @Override
        public Object key() {
            return this;
        }

        @Override
        public void fill(Form form) {
            form.note(() -> "Select an LFB or a link in a diagram, or an LFB of a running FE.");
        }

        @Override
        public Runnable watch(Runnable listener) {
            return () -> {};
        }
    };

    private final Scroller scroller;
    private final IActionBars bars;
    private Sheet shown = NOTHING;
    private Object key = "";
    private Runnable unwatch = () -> {};
    private boolean reflowDue;

    SheetPane(Composite parent, IActionBars bars) {
        scroller = new Scroller(parent);
        this.bars = bars;
        parent.addDisposeListener(_ -> unwatch.run());
    }

    void focus() {
        scroller.body().setFocus();
    }

    void show(Sheet sheet) {
        if (!sheet.key().equals(key)) {
            build(sheet);
        }
    }

    private void build(Sheet sheet) {
        PropertiesView.commitTyping();
        unwatch.run();
        key = sheet.key();
        Composite body = scroller.body();
        body.setRedraw(false);
        Arrays.stream(body.getChildren()).forEach(Control::dispose);
        Form form = new Form(body, this::reflowSoon);
        sheet.fill(form);
        form.refresh();
        scroller.reflow();
        body.setRedraw(true);
        Object built = key;
        Runnable stop = sheet.watch(() -> {
            if (shown != sheet) {
                // The same change has already brought another sheet.
                return;
            }
            if (sheet.key().equals(built)) {
                form.refresh();
            } else {
                // Not at once: the change may have come from one of the controls that are about to go.
                Ui.later(body, () -> show(shown));
            }
        });
        shown = sheet;
        Optional<EditorBinding> undo = sheet instanceof DocumentSheet ofDesign
                ? Optional.of(new EditorBinding(bars, ofDesign.document()))
                : Optional.empty();
        unwatch = () -> {
            stop.run();
            undo.ifPresent(EditorBinding::dispose);
        };
    }

    private void reflowSoon() {
        if (!reflowDue) {
            reflowDue = true;
            Ui.later(scroller.body(), () -> {
                reflowDue = false;
                scroller.reflow();
            });
        }
    }
}
