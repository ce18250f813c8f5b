package org.forces.ui.live.trace;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IURIEditorInput;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.widgets.ReadOnlyEditor;

/** Lists the packets of a capture file, such as one that a run has written. */
public final class CaptureViewer extends ReadOnlyEditor {
    @Override
    protected Control create(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(body);
        Label count = new Label(body, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).indent(8, 6).applyTo(count);
        TableViewer viewer = PacketList.table(body);
        Path file = Path.of(((IURIEditorInput) getEditorInput()).getURI());
        Runnable load = () -> Background.run(
                "Reading " + file.getFileName(),
                _ -> PacketList.read(file),
                listing -> Ui.later(body, () -> {
                    count.setText(PacketList.count(listing.packets())
                            + (listing.warning().isEmpty() ? "" : ". " + listing.warning()));
                    body.layout();
                    viewer.setInput(listing.packets());
                }),
                failure -> Ui.later(body, () -> count.setText(Ui.literal(Ui.reason(failure)))));
        // The next run writes the file again.
        viewer.getTable().addListener(SWT.FocusIn, _ -> load.run());
        load.run();
        return viewer.getTable();
    }
}
