package org.forces.canvas;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.forces.canvas.actions.DiagramActions;
import org.forces.canvas.palette.Palette;
import org.forces.canvas.tools.Adding;
import org.forces.canvas.tools.Editing;
import org.forces.canvas.tools.Gestures;
import org.forces.canvas.tools.Keys;
import org.forces.canvas.view.DiagramView;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.widgets.Labels;

/** The palette and the diagram side by side, with their tools and commands. */
final class DiagramPage {
    private static final int PALETTE_CHARACTERS = 28;

    private final Composite panel;
    private final Palette palette;
    private final Editing editing;
    private final DiagramActions actions;

    DiagramPage(Composite parent, IEditorSite site, DesignDocument document) {
        panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(panel);
        palette = new Palette(panel);
        int width = new PixelConverter(panel).convertWidthInCharsToPixels(PALETTE_CHARACTERS);
        GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(palette.control());
        GridDataFactory.fillDefaults().applyTo(new Label(panel, SWT.SEPARATOR | SWT.VERTICAL));
        DiagramView view = new DiagramView(panel, document);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(view.canvas());
        site.setSelectionProvider(new ModelSelection(view));

        editing = new Editing(document, view);
        Gestures gestures = new Gestures(editing);
        new Keys(editing, gestures);
        palette.connect(gestures, new Adding(editing)::add);
        palette.show(Adding.offered(editing.catalog()));
        actions = new DiagramActions(site, editing, this::togglePalette);

        Listener focus = event -> {
            if (event.widget instanceof Control control && holds(control)) {
                actions.setActive(!(control instanceof Text));
            }
        };
        panel.getDisplay().addFilter(SWT.FocusIn, focus);
        panel.addDisposeListener(event -> event.display.removeFilter(SWT.FocusIn, focus));
    }

    Composite control() {
        return panel;
    }

    DiagramView view() {
        return editing.view();
    }

    void setActive(boolean active) {
        actions.setActive(active);
    }

    void refresh() {
        editing.refresh();
        palette.show(Adding.offered(editing.catalog()));
        actions.updateEnablement();
    }

    private boolean holds(@Nullable Control control) {
        return control != null && (control == panel || holds(control.getParent()));
    }

    private void togglePalette() {
        Labels.show(palette.control(), !palette.control().getVisible());
        panel.layout();
    }
}
