package org.forces.validation.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.model.schema.Port;
import org.forces.validation.Problem;
import org.forces.validation.flow.Frames;
import org.forces.validation.topology.Edge;
import org.forces.validation.topology.Node;

/** {@code link.frame}: a path brings a frame that the input cannot take. A wider frame than it expects is a warning. */
final class FrameMismatch implements EdgeRule {
    @Override
    public Optional<Problem> judge(Review review, Edge edge) {
        List<String> expected = edge.input().map(Port::frames).orElse(List.of());
        if (Frames.isAny(expected)
                || review.sections
                        .branchOf(edge)
                        .filter(branch -> branch.section().carriesChunks())
                        .isPresent()) {
            return Optional.empty();
        }
        Optional<Problem> doubt = Optional.empty();
        for (Map.Entry<List<String>, Node> offer : review.frames.on(edge).entrySet()) {
            Frames.Fit fit = Frames.fit(offer.getKey(), expected);
            if (fit != Frames.Fit.YES) {
                String advice = fit == Frames.Fit.NO
                        ? "; put an LFB between them that makes one of the other"
                        : ", which is not always that; sort the packets first";
                Problem problem = Problem.error(
                                "link.frame",
                                edge.to().instance(),
                                edge.link().to() + " expects " + String.join(" or ", expected) + ", but gets "
                                        + String.join(" or ", offer.getKey()) + " from " + Words.lfb(offer.getValue())
                                        + advice)
                        .on(edge.link());
                if (fit == Frames.Fit.NO) {
                    return Optional.of(problem);
                }
                doubt = Optional.of(problem.asWarning());
            }
        }
        return doubt;
    }
}
