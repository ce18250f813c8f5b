package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Component;
import org.forces.model.value.Value;
import org.forces.validation.JavaFe;
import org.forces.validation.Problem;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Section;

/** {@code fe.limit}, {@code fe.ports} and {@code fe.value}: a design goes beyond one of the limits in {@link JavaFe}. */
final class JavaFeLimits implements Rule {
    @Override
    public boolean concerns(FeCapabilities fe) {
        return fe.javaFe();
    }

    @Override
    public void check(Review review) {
        int room = JavaFe.MOST_LFBS - JavaFe.CORE_CLASSES.size();
        int count = 0;
        for (Instance lfb : review.graph.instances()) {
            boolean core = JavaFe.CORE_CLASSES.contains(lfb.className());
            if (core && lfb.instanceId() != 1) {
                review.report(Problem.error(
                        "fe.limit",
                        lfb,
                        lfb + " is instance " + Integer.toUnsignedString(lfb.instanceId()) + " of " + lfb.className()
                                + ", but an FE has only instance 1 of that class; put its values there"));
            } else if (!core && ++count == room + 1) {
                review.report(Problem.error(
                        "fe.limit",
                        lfb,
                        "the Java FE holds at most " + room + " LFBs beside its " + JavaFe.CORE_CLASSES.size()
                                + " core LFBs; remove " + lfb + " and those after it"));
            }
            checkValues(review, lfb);
        }
        for (Edge edge : review.topology.edges()) {
            if (!edge.isSuspect()) {
                refusal(review, edge).ifPresent(review::report);
            }
        }
        for (Section section : review.sections.all()) {
            if (section.depth() == JavaFe.MOST_NESTING) {
                review.report(Problem.error(
                        "fe.limit",
                        section.splitter().instance(),
                        section.splitter() + " opens a section inside " + section.depth()
                                + " others, but the Java FE nests sections at most " + JavaFe.MOST_NESTING + " deep"));
            }
        }
    }

    @Override
    public Optional<Problem> refusal(Review review, Edge edge) {
        Connection link = edge.link();
        boolean source = isTooHigh(link.from());
        if (!review.fe.javaFe() || !source && !isTooHigh(link.to())) {
            return Optional.empty();
        }
        return Optional.of(Problem.error(
                        "fe.ports",
                        (source ? edge.from() : edge.to()).instance(),
                        "the index of " + (source ? link.from() : link.to())
                                + " is too high; on the Java FE a port's index is at most " + JavaFe.HIGHEST_PORT_INDEX)
                .on(link));
    }

    private static void checkValues(Review review, Instance lfb) {
        List<Component> components = lfb.values().type().fields();
        for (int i = 0; i < components.size(); i++) {
            String name = components.get(i).name();
            Value value = lfb.values().at(i);
            if (value != null) {
                JavaFe.refusal(lfb.className(), name, value)
                        .ifPresent(why -> review.report(Problem.error("fe.value", lfb, lfb + "." + name + ": " + why)
                                .at(lfb.originOf(name))));
            }
        }
    }

    private static boolean isTooHigh(Endpoint end) {
        return Integer.compareUnsigned(end.index(), JavaFe.HIGHEST_PORT_INDEX) > 0;
    }
}
