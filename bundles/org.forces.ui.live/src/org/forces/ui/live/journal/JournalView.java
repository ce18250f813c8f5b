package org.forces.ui.live.journal;

import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.forces.ui.Background;
import org.forces.ui.Icons;
import org.forces.ui.Ui;
import org.forces.ui.widgets.Buttons;
import org.forces.ui.widgets.TableColumns;

/** A log with the newest entry last, and the selected entry in full beside it. Its ID says which log. */
public final class JournalView extends ViewPart {
    public static final String MESSAGES = "org.forces.ui.live.messages";
    public static final String EVENTS = "org.forces.ui.live.events";

    private static final int REFRESH_MILLIS = 400;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS");

    private final Action routine = new Action("Show Queries, Subscriptions and Heartbeats", IAction.AS_CHECK_BOX) {};
    private Runnable focus = () -> {};
    private List<Entry> shown = List.of();

    private Journal journal() {
        return getSite().getId().equals(MESSAGES) ? Journal.MESSAGES : Journal.EVENTS;
    }

    @Override
    public void createPartControl(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        TableViewer viewer = new TableViewer(sash, SWT.SINGLE | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        TableColumns.add(viewer, "Time", 105, Entry.class, entry -> TIME.format(entry.time()));
        TableColumns.add(viewer, "FE", 40, Entry.class, entry -> Integer.toUnsignedString(entry.fe()));
        TableColumns.add(viewer, journal() == Journal.MESSAGES ? "Message" : "Event", 170, Entry.class, Entry::kind);
        TableColumns.add(viewer, "Summary", 200, Entry.class, Entry::summary);
        Text detail = new Text(sash, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
        detail.setFont(JFaceResources.getTextFont());
        sash.setMaximizedControl(viewer.getTable());
        viewer.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Entry entry) {
                Background.run("Decode", _ -> entry.detail(), text -> Ui.later(detail, () -> detail.setText(text)));
                sash.setMaximizedControl(null);
            }
        });
        // Not the table, which would select its first row and so stop following the newest.
        focus = sash::forceFocus;

        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        if (journal() == Journal.MESSAGES) {
            routine.setImageDescriptor(Icons.PLOT.descriptor());
            tools.add(routine);
        }
        tools.add(Buttons.action("Clear", Icons.CLEAR, () -> {
            journal().clear();
            sash.setMaximizedControl(viewer.getTable());
        }));
        refresh(viewer);
    }

    private void refresh(TableViewer viewer) {
        Table table = viewer.getTable();
        boolean inSight = table.isVisible();
        boolean withRoutine = routine.isChecked();
        Journal journal = journal();
        Background.quiet("Reading a log", () -> {
                    List<Entry> now = inSight ? journal.entries(withRoutine) : List.of();
                    now.forEach(Entry::summary);
                    Ui.later(table, () -> {
                        if (inSight && !now.equals(shown)) {
                            show(viewer, now);
                        }
                        refresh(viewer);
                    });
                })
                .schedule(REFRESH_MILLIS);
    }

    /** Rows that stay are left alone, and so keep their selection. */
    private void show(TableViewer viewer, List<Entry> now) {
        int kept = (int) now.stream().takeWhile(new HashSet<>(shown)::contains).count();
        if (!now.subList(0, kept).equals(shown.subList(shown.size() - kept, shown.size()))) {
            kept = 0;
        }
        viewer.remove(shown.subList(0, shown.size() - kept).toArray());
        viewer.add(now.subList(kept, now.size()).toArray());
        shown = now;
        if (viewer.getSelection().isEmpty() && !now.isEmpty()) {
            viewer.reveal(now.getLast());
        }
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
