package org.forces.ui.live.view;

import org.eclipse.swt.widgets.Display;
import org.forces.tml.Channel;
import org.forces.tml.ChannelStatus;
import org.forces.tml.Connection;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.properties.Form;
import org.forces.ui.properties.Sheet;

/** An FE's state, and the counts of its three channels. */
record FeSheet(Fe fe) implements Sheet {
    private static final int REFRESH_MILLIS = 500;

    @Override
    public Object key() {
        return fe;
    }

    @Override
    public void fill(Form form) {
        form.title(() -> fe + "  ·  " + (Fleet.get().all().contains(fe) ? fe.state() : "stopped"));
        form.note(() -> fe.launched()
                        .map(own ->
                                "Launched as process " + own.process().process().pid())
                        .orElse("Remote")
                + fe.design().map(file -> ", for " + file.getName()).orElse(""));
        form.note(() -> fe.connection().map(FeSheet::transport).orElse(""));
        for (Channel channel : Channel.values()) {
            form.note(() -> fe.connection()
                    .map(connection -> describe(channel, connection.status(channel)))
                    .orElse(""));
        }
    }

    private static String transport(Connection connection) {
        return "At " + connection.remoteAddress().getHostString() + " by "
                + connection.stack().description()
                + (connection.authenticatedPeer().isPresent() ? ", authenticated by its key" : "");
    }

    private static String describe(Channel channel, ChannelStatus status) {
        return String.format(
                "%s channel %s: %,d sent, %,d received, %,d queued, %,d lost",
                channel,
                status.up() ? "up" : "down",
                status.sent(),
                status.received(),
                status.queued(),
                status.overflowed() + status.abandoned() + status.dropped());
    }

    @Override
    public Runnable watch(Runnable listener) {
        Display display = Display.getCurrent();
        Runnable tick = new Runnable() {
            @Override
            public void run() {
                display.timerExec(REFRESH_MILLIS, this);
                listener.run();
            }
        };
        display.timerExec(REFRESH_MILLIS, tick);
        return () -> display.timerExec(-1, tick);
    }
}
