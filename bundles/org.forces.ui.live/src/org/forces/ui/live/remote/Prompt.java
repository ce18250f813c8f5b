package org.forces.ui.live.remote;

import java.io.IOException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.forces.ce.runtime.Subsidiary;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.widgets.Grid;
import org.forces.ui.widgets.StudioDialog;

/** Asks for a few values, and stays open until the FE has taken them or said why not. */
final class Prompt extends StudioDialog {
    /** Runs on a worker thread. */
    interface Request {
        void send(Subsidiary sm) throws IOException;
    }

    private final Fe fe;
    private final String title;
    private final String explanation;
    private final Function<Grid, Supplier<Request>> fields;
    private Supplier<Request> typed = () -> _ -> {};

    /** {@code fields} adds the controls, and returns what reads them on the UI thread. */
    Prompt(Fe fe, String title, String explanation, Function<Grid, Supplier<Request>> fields) {
        super(title, "Send");
        this.fe = fe;
        this.title = title;
        this.explanation = explanation;
        this.fields = fields;
    }

    @Override
    protected void fill(Composite area) {
        setTitle(title + " on " + fe);
        say(explanation);
        typed = fields.apply(new Grid(area));
    }

    @Override
    protected void okPressed() {
        Request request = typed.get();
        closeAfter(
                _ -> {
                    request.send(new Subsidiary(fe.association()));
                    return fe;
                },
                Fe::refresh);
    }
}
