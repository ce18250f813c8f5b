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
import org.forces.engine.capture.EthernetFrames;
import org.forces.ui.widgets.TableColumns;

/** The first packets of a capture, and a table of them. */
final class PacketList {
    /** A packet, with its place in the file from 1. */
    record Frame(long number, byte[] bytes) {
        String summary() {
            return PacketSummary.of(bytes);
        }
    }

    /** @param warning what had to be made up or left out to give these packets, or empty */
    record Listing(List<Frame> packets, String warning) {}

    private static final int MOST_PACKETS = 5000;

    private PacketList() {}

    /** Not on the UI thread. */
    static Listing read(Path capture) throws IOException {
        List<Frame> packets = new ArrayList<>();
        try (EthernetFrames frames = EthernetFrames.open(capture)) {
            while (packets.size() < MOST_PACKETS && frames.next()) {
                packets.add(new Frame(frames.number(), frames.bytes()));
            }
            return new Listing(packets, frames.warning().orElse("").replace(capture + ": ", "Warning: "));
        }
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
