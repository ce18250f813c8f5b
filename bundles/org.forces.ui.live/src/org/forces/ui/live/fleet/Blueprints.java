package org.forces.ui.live.fleet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Position;
import org.forces.model.design.Layout;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.properties.PropertiesView;

/** An open design as it would be deployed, unsaved edits included. UI thread. */
public final class Blueprints {
    private Blueprints() {}

    /** Empty while the text is unreadable or the last edit is still being checked, so never a stale design. */
    public static Optional<Blueprint> of(DesignDocument document) {
        Map<String, Position> positions = new HashMap<>();
        Layout layout = document.datapath().getLayout();
        if (layout != null) {
            layout.getNodes()
                    .forEach(node -> positions.putIfAbsent(
                            String.valueOf(node.getLfb()), new Position(node.getX(), node.getY())));
        }
        return document.checked().filter(_ -> document.isChecked()).map(design -> new Blueprint(design, positions));
    }

    /** Hands over the design once it is checked, with the value that is being typed; or says that it is unreadable. */
    public static void whenReady(DesignDocument document, String title, Consumer<Blueprint> task) {
        PropertiesView.commitTyping();
        document.whenChecked(() -> of(document)
                .ifPresentOrElse(
                        task,
                        () -> Ui.refuse(title, document.problems().getFirst().toString())));
    }
}
