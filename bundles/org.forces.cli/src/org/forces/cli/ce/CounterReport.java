package org.forces.cli.ce;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.forces.ce.CeException;
import org.forces.ce.Progress;
import org.forces.ce.access.Answer;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.deploy.Discovery;
import org.forces.ce.deploy.Plan;
import org.forces.ce.runtime.Counters;
import org.forces.cli.JsonOutput;
import org.forces.model.graph.Instance;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;

/** What {@code run} prints: the FE's counters, and every LFB's own statistics. */
record CounterReport(Counters counters, List<Statistic> statistics) {
    /** The value of a component in which an LFB counts. */
    record Statistic(String lfb, Target target, Value value) {
        private static final int MOST_ROWS_IN_FULL = 20;

        /** Of a long table, only the rows that have counted something. */
        Statistic abridged() {
            if (!(value instanceof ArrayValue table) || table.size() <= MOST_ROWS_IN_FULL) {
                return this;
            }
            Value zero = Values.defaultOf(target.tableType().element());
            ArrayValue.Builder counted = ArrayValue.builder();
            table.forEach((index, row) -> {
                if (!row.equals(zero)) {
                    counted.put(index, row);
                }
            });
            return new Statistic(lfb, target, counted.build());
        }
    }

    static CounterReport read(Plan plan, Counters counters) throws CeException {
        List<String> names = new ArrayList<>();
        List<Target> targets = new ArrayList<>();
        for (Instance lfb : plan.blueprint().graph().instances()) {
            LfbClass lfbClass = lfb.lfbClass().orElseThrow();
            lfbClass.components().stream().filter(Discovery::isStatistic).forEach(component -> {
                names.add(lfb.name());
                targets.add(Target.of(lfbClass, lfb.instanceId()).child(component.id()));
            });
        }
        List<Answer> answers = new Components(plan.fe()).getAll(targets, Progress.NONE);
        List<Statistic> statistics = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            if (answers.get(i).value().isPresent()) {
                statistics.add(new Statistic(
                        names.get(i), targets.get(i), answers.get(i).value().orElseThrow()));
            }
        }
        return new CounterReport(counters, statistics);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("%10s %12s  %s".formatted("packets", "bytes", "link"));
        counters.links()
                .forEach(link -> lines.add(String.format(
                        Locale.ROOT,
                        "%10d %12d  %s -> %s",
                        link.packets(),
                        link.bytes(),
                        link.link().from(),
                        link.link().to())));
        lines.add("");
        statistics.stream()
                .map(Statistic::abridged)
                .filter(each ->
                        !each.value().equals(Values.defaultOf(each.target().type())))
                .forEach(each ->
                        lines.add(each.lfb() + "." + each.target().path().text() + " = "
                                + Notation.format(each.target().type(), each.value())));
        counters.drops().stream()
                .filter(drop -> drop.packets() > 0)
                .forEach(drop ->
                        lines.add(drop.lfb() + " dropped " + drop.packets() + ": " + drop.cause() + reasons(drop)));
        counters.ports()
                .forEach(port -> lines.add("port " + Integer.toUnsignedString(port.port()) + ": " + port.received()
                        + " in, " + port.sent() + " out"));
        lines.add(CeCommand.count(received(), "packet") + " in, " + sent() + " out, " + dropped() + " dropped");
        return lines;
    }

    ObjectNode toJson() {
        ObjectNode json =
                JsonOutput.object().put("in", received()).put("out", sent()).put("dropped", dropped());
        ArrayNode ports = json.putArray("ports");
        counters.ports()
                .forEach(port -> ports.addObject()
                        .put("port", Integer.toUnsignedLong(port.port()))
                        .put("in", port.received())
                        .put("out", port.sent()));
        ArrayNode links = json.putArray("links");
        counters.links()
                .forEach(link -> links.addObject()
                        .put("from", link.link().from().toString())
                        .put("to", link.link().to().toString())
                        .put("packets", link.packets())
                        .put("bytes", link.bytes()));
        ArrayNode drops = json.putArray("drops");
        for (Counters.DropCount drop : counters.drops()) {
            ObjectNode reasons = drops.addObject()
                    .put("lfb", drop.lfb())
                    .put("cause", drop.cause())
                    .put("packets", drop.packets())
                    .putObject("reasons");
            drop.reasons().forEach(reasons::put);
        }
        ObjectNode lfbs = json.putObject("statistics");
        statistics.forEach(each -> lfbs.withObjectProperty(each.lfb())
                .putRawValue(
                        each.target().path().text(),
                        new RawValue(Notation.toJson(each.target().type(), each.value()))));
        return json;
    }

    private static String reasons(Counters.DropCount drop) {
        StringJoiner text = new StringJoiner(", ", " (", ")").setEmptyValue("");
        drop.reasons().forEach((reason, packets) -> text.add(packets + " " + reason));
        return text.toString();
    }

    private long received() {
        return counters.ports().stream().mapToLong(Counters.PortCount::received).sum();
    }

    private long sent() {
        return counters.ports().stream().mapToLong(Counters.PortCount::sent).sum();
    }

    private long dropped() {
        return counters.drops().stream().mapToLong(Counters.DropCount::packets).sum();
    }
}
