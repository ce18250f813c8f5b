package org.forces.ce.deploy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.forces.ce.CeException;
import org.forces.protocol.Ids;
import org.forces.validation.Problem;

/** A deploy that did not reach every FE. The message ends by saying which FE holds what. */
public final class DeployException extends CeException {
    private static final long serialVersionUID = 1;

    private final transient Map<Integer, Holding> holdings;
    private final transient List<Problem> problems;

    DeployException(CeException cause, Map<Integer, Holding> holdings, List<Problem> problems) {
        super(cause.kind(), cause.getMessage() + "; " + summary(holdings));
        this.holdings = Collections.unmodifiableMap(new TreeMap<>(holdings));
        this.problems = List.copyOf(problems);
    }

    /** By FE ID. */
    public Map<Integer, Holding> holdings() {
        return holdings;
    }

    /** The errors that stopped it, from validation or from an FE, each on the LFB concerned where there is one. */
    public List<Problem> problems() {
        return problems;
    }

    private static String summary(Map<Integer, Holding> holdings) {
        if (Set.of(Holding.OLD).containsAll(holdings.values())) {
            return holdings.size() == 1
                    ? "it keeps the old design"
                    : "all " + holdings.size() + " FEs keep the old design";
        }
        var text = new StringJoiner("; ");
        for (Holding holding : Holding.values()) {
            List<String> ids = holdings.keySet().stream()
                    .filter(id -> holdings.get(id) == holding)
                    .sorted()
                    .map(Ids::format)
                    .toList();
            if (!ids.isEmpty()) {
                text.add("FE " + String.join(", ", ids) + (ids.size() == 1 ? " holds " : " hold ") + holding.words());
            }
        }
        return text.toString();
    }
}
