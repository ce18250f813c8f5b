package org.forces.ui.live.trace;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.forces.ui.Ui;
import org.forces.ui.widgets.StudioDialog;

/** Lists the packets of a capture, for the user to pick one. */
final class PacketPicker extends StudioDialog {
    static final int OTHER_CAPTURE = IDialogConstants.CLIENT_ID;

    private final Path capture;
    private final List<PacketList.Frame> packets;
    private final String explanation;
    private int picked;

    PacketPicker(Path capture, List<PacketList.Frame> packets, String explanation) {
        super("Trace a Packet", "Trace");
        this.capture = capture;
        this.packets = packets;
        this.explanation = explanation;
    }

    PacketList.Frame picked() {
        return packets.get(picked);
    }

    @Override
    protected void fill(Composite area) {
        setTitle(PacketList.count(packets) + " of "
                + Ui.literal(capture.getFileName().toString()));
        say("Pick one. " + explanation);
        TableViewer viewer = PacketList.table(area);
        viewer.setInput(packets);
        viewer.getTable().setSelection(0);
        viewer.addSelectionChangedListener(
                _ -> picked = Math.max(0, viewer.getTable().getSelectionIndex()));
        viewer.addDoubleClickListener(_ -> okPressed());
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OTHER_CAPTURE, "Another Capture...", false).addListener(SWT.Selection, _ -> {
            setReturnCode(OTHER_CAPTURE);
            close();
        });
        super.createButtonsForButtonBar(parent);
        setOkEnabled(!packets.isEmpty());
    }
}
