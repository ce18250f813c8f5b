package org.forces.sirius.viewpoint;

import java.util.List;
import java.util.function.Consumer;
import org.forces.edit.Edits;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Datapath;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.validation.Fix;
import org.forces.validation.Problem;

/** The open design behind a Sirius diagram, and the user in front of it. */
public interface Host {
    Datapath design();

    Graph graph();

    FeCapabilities capabilities();

    List<Problem> problems();

    /** The text for a link while an FE runs the design; else empty. */
    String traffic(Endpoint from);

    /** Makes an undoable change once the tool that asks has finished. Those of one tool are one step. */
    void edit(String label, Consumer<Edits> change);

    /** Where the mouse is, on the diagram. */
    Point pointer();

    /** Says why something cannot be done; an empty text takes that back. */
    void tell(String text);

    /** Lets the user pick a fix, once the tool that asks has finished. */
    void choose(List<Fix> fixes, Consumer<Fix> chosen);
}
