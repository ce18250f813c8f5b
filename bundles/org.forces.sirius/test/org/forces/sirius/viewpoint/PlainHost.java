package org.forces.sirius.viewpoint;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.forces.edit.Edits;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Datapath;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.Catalog;
import org.forces.testing.Checkout;
import org.forces.validation.Fix;
import org.forces.validation.Problem;
import org.forces.validation.Validator;

/** A design with no workbench around it: edits happen at once, and the user takes the last fix on offer. */
final class PlainHost implements Host {
    final Mirror mirror;
    String told = "";

    private final Path file;
    private final Datapath design;

    PlainHost(String example) {
        file = Checkout.path("examples/npu/" + example + ".datapath");
        design = assertDoesNotThrow(() -> ModelFiles.loadDesign(file));
        mirror = new Mirror(org.eclipse.emf.common.util.URI.createURI("test.mirror"), this);
    }

    @Override
    public Datapath design() {
        return design;
    }

    @Override
    public Graph graph() {
        return ModelFiles.resolve(design, file).graph();
    }

    @Override
    public FeCapabilities capabilities() {
        return ModelFiles.resolve(design, file).capabilities();
    }

    @Override
    public List<Problem> problems() {
        return Validator.check(graph(), capabilities());
    }

    @Override
    public String traffic(Endpoint from) {
        return "";
    }

    @Override
    public void edit(String label, Consumer<Edits> change) {
        change.accept(new Edits(design, Catalog.builtIn()));
        mirror.follow();
    }

    @Override
    public Point pointer() {
        return new Point(302, 498);
    }

    @Override
    public void tell(String text) {
        told = text;
    }

    @Override
    public void choose(List<Fix> fixes, Consumer<Fix> chosen) {
        chosen.accept(fixes.getLast());
    }
}
