package org.forces.canvas.source;

import java.util.ListResourceBundle;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.FindReplaceAction;
import org.forces.canvas.view.SwtSurface;
import org.forces.edit.paint.Theme;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.widgets.Labels;

/** The design's text. What is typed reaches the document at each pause, as one undoable step. */
public final class SourcePage {
    private static final int PAUSE_MILLISECONDS = 500;

    private final DesignDocument document;
    private final Supplier<Theme> theme;
    private final Composite panel;
    private final Label fault;
    private final LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    private final SourceViewer viewer;
    private final StyledText text;
    private final Runnable onTyping;
    private final Runnable flush = this::flush;
    private @Nullable IHandlerActivation finding;
    private boolean typed;
    private boolean replacing;

    public SourcePage(Composite parent, DesignDocument document, Supplier<Theme> theme, Runnable onTyping) {
        this.document = document;
        this.theme = theme;
        this.onTyping = onTyping;
        panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(panel);
        fault = new Label(panel, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(8, 4)
                .hint(1, SWT.DEFAULT)
                .applyTo(fault);
        CompositeRuler ruler = new CompositeRuler(4);
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(panel, ruler, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setDocument(new Document());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        text = viewer.getTextWidget();
        text.setFont(JFaceResources.getTextFont());
        text.addLineStyleListener(new XmlColours(text, theme));
        viewer.addTextListener(event -> {
            if (!replacing && event.getDocumentEvent() != null) {
                typed = true;
                text.getDisplay().timerExec(PAUSE_MILLISECONDS, flush);
                onTyping.run();
            }
        });
        text.addListener(SWT.FocusOut, _ -> flush());
        // A shortcut such as Undo may follow, and must find the document up to date.
        text.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.MOD1) {
                flush();
            }
        });
    }

    public Composite control() {
        return panel;
    }

    /** While the page is in front, Edit > Find works on its text. */
    public void setActive(IWorkbenchPartSite site, boolean active) {
        IHandlerService handlers = site.getService(IHandlerService.class);
        Optional.ofNullable(finding).ifPresent(handlers::deactivateHandler);
        finding = null;
        if (active) {
            ResourceBundle noLabels = new ListResourceBundle() {
                @Override
                protected Object[][] getContents() {
                    return new Object[0][];
                }
            };
            IAction find = new FindReplaceAction(noLabels, null, text.getShell(), viewer.getFindReplaceTarget());
            finding =
                    handlers.activateHandler(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, new ActionHandler(find));
        }
    }

    /** Whether something has been typed that the document has not yet been given. */
    public boolean isAhead() {
        return typed;
    }

    public void flush() {
        if (typed && !text.isDisposed()) {
            // The document passes through states of its own on the way, which must not replace what is being typed.
            document.setText(text.getText());
            typed = false;
            onTyping.run();
            refresh();
        }
    }

    public void setFocus() {
        text.setFocus();
    }

    /** Shows the document's text, keeping the place in it. */
    public void refresh() {
        if (!typed && !text.getText().equals(document.text())) {
            int line = text.getLineAtOffset(text.getCaretOffset());
            int top = text.getTopIndex();
            replacing = true;
            viewer.getDocument().set(document.text());
            replacing = false;
            text.setCaretOffset(text.getOffsetAtLine(Math.min(line, text.getLineCount() - 1)));
            text.setTopIndex(top);
        }
        Theme colours = theme.get();
        numbers.setForeground(SwtSurface.colour(colours.quiet()));
        numbers.setBackground(text.getBackground());
        fault.setForeground(SwtSurface.colour(colours.error()));
        fault.setText(document.unreadable()
                .map(each -> Ui.literal(
                        (each.origin().line() > 0 ? "Line " + each.origin().line() + ": " : "") + each.message()))
                .orElse(""));
        Labels.show(fault, document.unreadable().isPresent());
        panel.layout();
    }

    /** Selects a line, counted from 1. */
    public void goTo(int line) {
        int index = Math.clamp(line - 1L, 0, text.getLineCount() - 1);
        text.setSelection(text.getOffsetAtLine(index) + text.getLine(index).length(), text.getOffsetAtLine(index));
    }

    /** Puts the caret at an LFB's element, if it is spelt in the usual way. */
    public void goTo(String lfb) {
        int offset = text.getText().indexOf("<lfb name=\"" + lfb + "\"");
        if (offset >= 0) {
            text.setSelection(offset);
        }
    }
}
