package org.forces.ui.properties;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.forces.model.design.Link;
import org.forces.model.graph.Endpoint;
import org.forces.model.schema.MetadataTerm;
import org.forces.model.schema.Port;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.overlay.Output;

/** A link of a design: what its ends give and expect. */
record LinkSheet(@NonNull DesignDocument document, Link link) implements DocumentSheet {
    @Override
    public Object key() {
        return link;
    }

    @Override
    public void fill(Form form) {
        form.title(() -> from() + "  →  " + to());
        showProblems(
                form,
                problem -> problem.link()
                        .filter(each -> each.from().equals(from()) && each.to().equals(to()))
                        .isPresent());
        new Plot(form, document.overlay(), () -> List.of(Output.of(document.graph(), from())), () -> "");
        form.note(() -> document.graph()
                .output(from())
                .map(port -> describe("Gives", port))
                .orElse(""));
        form.note(() -> document.graph()
                .input(to())
                .map(port -> describe("Expects", port))
                .orElse(""));
        form.note(() -> Optional.of(Output.of(document.graph(), from()))
                .filter(output -> !document.overlay().drift().links().contains(output))
                .flatMap(document.overlay()::traffic)
                .map(traffic -> String.format("Carried: %,d packets", traffic.packets()))
                .orElse(""));
    }

    private Endpoint from() {
        return Endpoint.parse(Objects.toString(link.getFrom(), ""));
    }

    private Endpoint to() {
        return Endpoint.parse(Objects.toString(link.getTo(), ""));
    }

    private static String describe(String verb, Port port) {
        String frames = port.frames().isEmpty() ? "any frame" : String.join(" or ", port.frames());
        String metadata = port.metadata().stream().map(MetadataTerm::text).collect(Collectors.joining(", "));
        return verb + ": " + frames + (metadata.isEmpty() ? "" : ", with " + metadata) + "\n" + port.name() + ": "
                + port.synopsis();
    }
}
