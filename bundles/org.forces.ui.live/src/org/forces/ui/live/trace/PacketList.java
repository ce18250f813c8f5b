package org.forces.ui.live.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.forces.engine.capture.CaptureReader;
import org.forces.ui.widgets.TableColumns;

/** The first packets of a capture, and a table of them. */
final class PacketList {
    /** A packet, with its place in the file from 1. */
    record Frame(long number, byte[] bytes) {
        String summary() {
            return PacketSummary.of(bytes);
        }
    }

    private static final int MOST_PACKETS = 5000;

    private PacketList() {}

    /** Not on the UI thread. */
    static List<Frame> read(Path capture) throws IOException {
        List<Frame> packets = new ArrayList<>();
        try (CaptureReader reader = CaptureReader.open(capture)) {
            while (packets.size() < MOST_PACKETS && reader.next()) {
                reader.requireEthernet();
                packets.add(new Frame(reader.number(), reader.bytes()));
            }
        }
        return packets;
    }

    static String count(List<Frame> packets) {
        return String.format(
                packets.size() == MOST_PACKETS
                        ? "The first %,d packets"
                        : packets.size() == 1 ? "%d packet" : "%,d packets",
                packets.size());
    }

    static TableViewer table(Composite parent) {
        TableViewer viewer = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.VIRTUAL);
        viewer.getTable().setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(640, 300).applyTo(viewer.getTable());
        TableColumns.add(viewer, "No.", 60, Frame.class, packet -> Long.toString(packet.number()));
        TableColumns.add(viewer, "Bytes", 70, Frame.class, packet -> Integer.toString(packet.bytes().length));
        TableColumns.add(viewer, "Packet", 480, Frame.class, Frame::summary);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        return viewer;
    }
}
