package org.forces.ui.live.trace;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.forces.ce.runtime.TraceStep;
import org.forces.ui.Icons;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.overlay.TracePosition;
import org.forces.ui.widgets.Buttons;

/** The steps of the traced packet. The selected one is marked on the diagram, and its bytes are shown here. */
public final class TraceView extends ViewPart {
    public static final String ID = "org.forces.ui.live.trace";

    private static final int BYTES_PER_LINE = 8;
    private static final int PART_COLUMN = 2;
    private static final String HINT = "Run a design, then choose FE > Trace a Packet.";

    private final Consumer<DesignDocument.Event> closing = event -> {
        if (event == DesignDocument.Event.CLOSED) {
            end();
        }
    };
    private final Runnable overlayListener = this::endIfUnmarked;
    private Consumer<List<TraceStep>> list = _ -> {};
    private IntConsumer move = _ -> {};
    private Runnable focus = () -> {};
    private Optional<DesignDocument> document = Optional.empty();
    private Journey journey = new Journey(List.of(), Map.of());

    @Override
    public void createPartControl(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Table table = new Table(sash, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        Stream.of("LFB", "Leaves by", "Part", "Outcome")
                .forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
        Text detail = new Text(sash, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
        detail.setFont(JFaceResources.getTextFont());
        sash.setWeights(56, 44);
        IntConsumer select = index -> {
            table.setSelection(index);
            detail.setText(describe(journey.steps().get(index)));
            document.ifPresent(traced -> traced.overlay().setTrace(journey.after(index)));
        };
        table.addListener(SWT.Selection, _ -> move.accept(0));
        move = by -> {
            if (table.getItemCount() > 0) {
                select.accept(Math.clamp(table.getSelectionIndex() + by, 0, table.getItemCount() - 1));
            }
        };
        list = steps -> {
            if (table.isDisposed()) {
                return;
            }
            table.removeAll();
            detail.setText("");
            steps.forEach(step -> new TableItem(table, SWT.NONE).setText(cells(step)));
            Stream.of(table.getColumns()).forEach(TableColumn::pack);
            if (steps.stream().allMatch(step -> step.part() < 0)) {
                table.getColumn(PART_COLUMN).setWidth(0);
            }
            move.accept(0);
        };
        focus = table::setFocus;
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Buttons.action("Previous Step", Icons.PREVIOUS, () -> move.accept(-1)));
        tools.add(Buttons.action("Next Step", Icons.NEXT, () -> move.accept(1)));
        tools.add(Buttons.action("End the Trace", Icons.CLEAR, this::end));
        end();
    }

    void show(DesignDocument design, String title, Journey traced) {
        unmark();
        document = Optional.of(design);
        design.addListener(closing);
        journey = traced;
        setContentDescription(Ui.literal(title));
        list.accept(traced.steps());
        design.overlay().addListener(overlayListener);
    }

    /** The mark leaves the diagram when the FE goes or a new run begins. */
    private void endIfUnmarked() {
        if (document.filter(traced -> traced.overlay().trace().equals(TracePosition.NONE))
                .isPresent()) {
            end();
        }
    }

    private void end() {
        unmark();
        setContentDescription(HINT);
        list.accept(List.of());
    }

    private void unmark() {
        document.ifPresent(traced -> traced.overlay().removeListener(overlayListener));
        document.ifPresent(traced -> traced.overlay().setTrace(TracePosition.NONE));
        document.ifPresent(traced -> traced.removeListener(closing));
        document = Optional.empty();
    }

    private static String[] cells(TraceStep step) {
        String port = step.output().port()
                + (step.output().indexed() ? "[" + step.output().index() + "]" : "");
        return new String[] {step.lfb(), port, step.partName(), step.outcome()};
    }

    private static String describe(TraceStep step) {
        StringBuilder text = new StringBuilder(
                step.length() + " bytes" + (step.outcome().isEmpty() ? "" : ", " + step.outcome()) + "\n");
        if (!step.metadata().isEmpty()) {
            text.append(step.metadata().replaceAll(" (?=[\\w-]+=)", "\n")).append('\n');
        }
        byte[] bytes = step.bytes().toArray();
        for (int at = 0; at < bytes.length; at += BYTES_PER_LINE) {
            text.append(String.format("%n%04x  ", at))
                    .append(HexFormat.ofDelimiter(" ")
                            .formatHex(bytes, at, Math.min(at + BYTES_PER_LINE, bytes.length)));
        }
        return text.toString();
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    @Override
    public void dispose() {
        unmark();
        super.dispose();
    }
}
