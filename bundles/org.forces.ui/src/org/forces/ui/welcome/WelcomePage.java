package org.forces.ui.welcome;

import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.forces.ui.Icons;
import org.forces.ui.Ui;
import org.forces.ui.project.Example;
import org.forces.ui.project.Examples;
import org.forces.ui.project.NewProjectWizard;
import org.forces.ui.project.OpenFileHandler;
import org.forces.ui.widgets.Buttons;
import org.forces.ui.widgets.Labels;
import org.forces.ui.widgets.ReadOnlyEditor;
import org.forces.ui.widgets.Scroller;

/** Offers the examples, each one click from flowing packets, and a start of one's own. */
public final class WelcomePage extends ReadOnlyEditor {
    public static final String ID = "org.forces.ui.welcome";

    private static final int COLUMNS = 4;

    /** UI thread. */
    public static void open() {
        try {
            Ui.page().openEditor(WelcomeInput.INSTANCE, ID);
        } catch (PartInitException e) {
            Ui.log(e);
        }
    }

    @Override
    protected Control create(Composite parent) {
        Scroller scroller = new Scroller(parent);
        Composite body = scroller.body();
        GridLayoutFactory.fillDefaults().margins(36, 24).spacing(0, 14).applyTo(body);
        header(body);
        Labels.heading(body, "Start from an example", 2);
        Composite cards = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .equalWidth(true)
                .spacing(14, 14)
                .applyTo(cards);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(cards);
        Examples.all().forEach(example -> card(cards, example));
        scroller.reflow();
        return body;
    }

    private static void header(Composite body) {
        Composite header = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .spacing(14, 2)
                .extendedMargins(0, 0, 0, 10)
                .applyTo(header);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
        Label logo = new Label(header, SWT.NONE);
        logo.setImage(Icons.LOGO.image());
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Labels.heading(header, "ForCES Studio", 11);
        GridDataFactory buttons = GridDataFactory.swtDefaults().span(1, 2);
        buttons.applyTo(Buttons.push(header, "New Project...", Icons.PROJECT, () -> wizard(NewProjectWizard::new)));
        buttons.applyTo(Buttons.push(header, "Open File...", Icons.DESIGN, OpenFileHandler::choose));
        Labels.note(header, "Draw a packet datapath, see at once whether your FE can run it, and push it live.");
    }

    private static void card(Composite cards, Example example) {
        Composite card = new Composite(cards, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
        GridLayoutFactory.fillDefaults().margins(14, 12).spacing(0, 6).applyTo(card);
        card.addPaintListener(event -> {
            event.gc.setAntialias(SWT.ON);
            event.gc.setForeground(Labels.ink(20));
            event.gc.drawRoundRectangle(0, 0, card.getSize().x - 1, card.getSize().y - 1, 12, 12);
        });
        new Thumbnail(card, example);
        Labels.heading(card, example.name(), 1);
        Label description = Labels.note(card, example.summary());
        GridDataFactory.fillDefaults().grab(true, true).hint(120, SWT.DEFAULT).applyTo(description);
        Composite actions = new Composite(card, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(actions);
        if (example.hasCapture()) {
            Buttons.push(actions, "Run", Icons.RUN, () -> example.open(true)).setToolTipText("Run " + example.name());
        }
        Buttons.push(actions, "Open", Icons.DESIGN, () -> example.open(false)).setToolTipText("Open " + example.name());
    }

    private static void wizard(Supplier<INewWizard> factory) {
        INewWizard wizard = factory.get();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(Ui.shell(), wizard).open();
    }
}
