package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Names;
import org.forces.model.schema.Port;
import org.forces.model.value.ValueException;
import org.forces.validation.Change;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;
import org.forces.validation.topology.Spelling;

/** {@code link.port}: an LFB has no such port, or it points the other way, or it is no group. */
final class MissingPort implements Rule {
    private static final String CODE = "link.port";

    @Override
    public void check(Review review) {
        for (Edge edge : review.topology.suspectEdges()) {
            if (isPlainlyNamed(review, edge.link().from())
                    && isPlainlyNamed(review, edge.link().to())) {
                refusal(review, edge)
                        .map(problem -> problem.withFix("Remove the link", new Change.RemoveLink(edge.link())))
                        .ifPresent(review::report);
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge edge) {
        Connection link = edge.link();
        if (review.topology.isBackwards(link)) {
            return Optional.of(Problem.error(
                            CODE,
                            edge.from().instance(),
                            "the link " + link + " goes from an input to an output; turn it round")
                    .on(link)
                    .withFix("Turn the link round", new Change.Relink(link, link.to(), link.from())));
        }
        return judge(edge.from(), link.from(), false, end -> new Change.Relink(link, end, link.to()))
                .or(() -> judge(edge.to(), link.to(), true, end -> new Change.Relink(link, link.from(), end)))
                .map(problem -> problem.on(link));
    }

    private static boolean isPlainlyNamed(Review review, Endpoint end) {
        return !review.topology.missingLfbs().containsKey(end.lfb()) && !review.topology.isAmbiguous(end.lfb());
    }

    private static Optional<Problem> judge(Node node, Endpoint end, boolean input, Function<Endpoint, Change> move) {
        if (!node.hasKnownClass()) {
            return Optional.empty();
        }
        LfbClass type = node.instance().lfbClass().orElseThrow();
        List<Port> ports = input ? type.inputs() : type.outputs();
        Optional<Port> port = Names.find(ports, Port::name, end.port());
        if (port.isPresent()) {
            Endpoint single = Endpoint.of(end.lfb(), port.get().name());
            return port.get().group() || end.index() == 0
                    ? Optional.empty()
                    : Optional.of(Problem.error(
                                    CODE, node.instance(), single + " is a single port, not a group; remove the index")
                            .withFix("Remove the index", move.apply(single)));
        }
        String kind = input ? "input" : "output";
        List<String> names = ports.stream().map(Port::name).toList();
        boolean opposite = (input ? type.output(end.port()) : type.input(end.port())).isPresent();
        String cause = opposite
                ? end + " is not an " + kind
                : Words.lfb(node) + " has no " + kind + " " + ValueException.quote(end.port());
        Problem problem = Problem.error(CODE, node.instance(), cause + "; its " + kind + "s: " + Words.list(names));
        Optional<String> meant =
                names.size() == 1 ? Optional.of(names.getFirst()) : Spelling.nearest(end.port(), names);
        return Optional.of(meant.flatMap(name -> Names.find(ports, Port::name, name))
                .map(other -> problem.withFix(
                        "Change the port to " + other.name(),
                        move.apply(Endpoint.of(end.lfb(), other, other.group() ? end.index() : 0))))
                .orElse(problem));
    }
}
