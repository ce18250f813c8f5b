package org.forces.ui.properties;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignSelection;

/** Shows the sheet of the last selection that has one. Clicking in a view that has none leaves it as it is. */
public final class PropertiesView extends ViewPart {
    public static final String ID = "org.forces.ui.properties";
    /** The data key under which an editor control has its row's name. */
    public static final String FIELD = "org.forces.ui.field";
    /** The data key of what commits a text that is being typed. */
    static final String COMMIT = "org.forces.ui.commit";

    private @Nullable SheetPane pane;
    private Runnable unhook = () -> {};
    private Runnable unfollow = () -> {};

    /** Commits the value that is being typed, if any, for a command that is about to use the design. */
    public static void commitTyping() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus != null && focus.getData(COMMIT) instanceof Runnable commit) {
            commit.run();
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        SheetPane sheets = new SheetPane(parent, getViewSite().getActionBars());
        pane = sheets;
        IWorkbenchPage page = getSite().getPage();
        ISelectionListener selections =
                (part, selection) -> sheetOf(part, selection).ifPresent(sheets::show);
        IPartListener2 editors = new IPartListener2() {
            @Override
            public void partBroughtToTop(IWorkbenchPartReference reference) {
                if (reference instanceof IEditorReference) {
                    Ui.later(parent, () -> followEditor(page, sheets));
                }
            }

            @Override
            public void partClosed(IWorkbenchPartReference reference) {
                partBroughtToTop(reference);
            }
        };
        page.addSelectionListener(selections);
        page.addPartListener(editors);
        unhook = () -> {
            page.removeSelectionListener(selections);
            page.removePartListener(editors);
            unfollow.run();
        };
        followEditor(page, sheets);
    }

    /** The page tells only of the active part's selection, but the Outline and the Problems view select in the editor too. */
    private void followEditor(IWorkbenchPage page, SheetPane sheets) {
        unfollow.run();
        unfollow = () -> {};
        IEditorPart editor = page.getActiveEditor();
        ISelectionProvider provider = editor == null ? null : editor.getSite().getSelectionProvider();
        if (provider != null) {
            ISelectionChangedListener listener = event -> {
                // An edit or a reload announces the selection again, and must not take away an FE's live values.
                if (!(page.getActivePart() instanceof IViewPart view)
                        || sheetOf(view, Objects.requireNonNullElse(page.getSelection(), StructuredSelection.EMPTY))
                                .isEmpty()) {
                    sheetOf(editor, event.getSelection()).ifPresent(sheets::show);
                }
            };
            provider.addSelectionChangedListener(listener);
            unfollow = () -> provider.removeSelectionChangedListener(listener);
        }
        sheets.show(sheetOfEditor(page));
    }

    private static Sheet sheetOfEditor(IWorkbenchPage page) {
        return sheetOf(page.getActiveEditor(), StructuredSelection.EMPTY).orElse(SheetPane.NOTHING);
    }

    private static Optional<Sheet> sheetOf(@Nullable IWorkbenchPart part, ISelection selection) {
        Optional<DesignSelection> inDesign = DesignSelection.of(part);
        if (inDesign.isPresent()) {
            DesignSelection chosen = inDesign.get();
            if (chosen.lfbs().size() == 1) {
                return Optional.of(new LfbSheet(chosen.document(), chosen.lfbs().getFirst()));
            }
            return Optional.of(
                    chosen.lfbs().isEmpty() && chosen.links().size() == 1
                            ? new LinkSheet(chosen.document(), chosen.links().getFirst())
                            : new DatapathSheet(chosen.document()));
        }
        return selection instanceof IStructuredSelection items
                ? Optional.ofNullable(Adapters.adapt(items.getFirstElement(), Sheet.class))
                : Optional.empty();
    }

    @Override
    public void setFocus() {
        SheetPane sheets = pane;
        if (sheets != null) {
            sheets.focus();
        }
    }

    @Override
    public void dispose() {
        unhook.run();
        super.dispose();
    }
}
