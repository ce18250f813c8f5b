package org.forces.ce.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Progress;
import org.forces.model.schema.Component;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.IntType;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.schema.StructType;
import org.forces.model.typed.IdPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;

/** One FE's components. Any thread may call any method; each waits for the FE's answer. */
public final class Components {
    /** An event's properties before this ID are its accessibility and its registration. */
    private static final int FIRST_FILTER = 3;

    private final Association fe;

    public Components(Association fe) {
        this.fe = fe;
    }

    public Value get(Target target) throws CeException {
        return require(target, getAll(List.of(target), Progress.NONE).getFirst());
    }

    /** Empty if the FE has no such LFB, component or row. */
    public Optional<Value> find(Target target) throws CeException {
        return find(target, getAll(List.of(target), Progress.NONE).getFirst());
    }

    /** One answer for each target, with few round trips. No target may lie inside another. */
    public List<Answer> getAll(List<Target> targets, Progress progress) throws CeException {
        Query query = new Query(fe, OperationType.GET);
        targets.forEach(target -> query.add(target.lfb(), target.path().ids(), target.type()));
        return query.run(progress);
    }

    /** As {@link #find}, for several targets at once. */
    public List<Optional<Value>> findAll(List<Target> targets, Progress progress) throws CeException {
        List<Answer> answers = getAll(targets, progress);
        List<Optional<Value>> values = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            values.add(find(targets.get(i), answers.get(i)));
        }
        return values;
    }

    /** Every readable component and capability of an instance, without those that the FE lacks. */
    public StructValue getInstance(Target instance) throws CeException {
        List<Component> fields = instance.lfbClass().struct().fields().stream()
                .filter(field -> field.access().readable())
                .toList();
        List<Answer> answers =
                getAll(fields.stream().map(field -> instance.child(field.id())).toList(), Progress.NONE);
        if (!answers.isEmpty()
                && answers.stream().allMatch(answer -> answer.value().isEmpty())) {
            require(instance, answers.getFirst());
        }
        StructValue values = StructValue.empty(instance.lfbClass().struct());
        for (int i = 0; i < fields.size(); i++) {
            Optional<Value> value = find(instance.child(fields.get(i).id()), answers.get(i));
            values = value.isPresent() ? values.with(fields.get(i).id(), value.get()) : values;
        }
        return values;
    }

    /** The rows that a range (RFC 7391) or a key selects, under their indexes. */
    public ArrayValue getRows(Target table, Tlv selector) throws CeException {
        Answer answer = new Query(fe, OperationType.GET)
                .add(table.lfb(), table.path().ids(), table.tableType(), selector)
                .run(Progress.NONE)
                .getFirst();
        return answer.result().code() == ResultCode.EMPTY
                ? ArrayValue.EMPTY
                : require(table, answer).asArray();
    }

    /** A component's properties, typed by {@link PropertyTypes}; for the whole instance, the LFB's own (RFC 7408). */
    public StructValue properties(Target target) throws CeException {
        boolean whole = target.path().ids().isEmpty();
        IdPath path = whole
                ? IdPath.of(PropertyTypes.LFB_PROPERTIES_ID)
                : target.path().ids();
        StructType type = whole ? PropertyTypes.LFB : PropertyTypes.of(target.type());
        return require(
                        target,
                        new Query(fe, OperationType.GET_PROP)
                                .add(target.lfb(), path, type)
                                .run(Progress.NONE)
                                .getFirst())
                .asStruct();
    }

    /** Replaces a value, all or nothing; one that needs several messages goes as a transaction. */
    public void set(Target target, Value value) throws CeException {
        apply(List.of(new Write.Replace(target, value)));
    }

    /** Removes a row or an optional field. The Java FE returns any other component to its default. */
    public void delete(Target target) throws CeException {
        apply(List.of(new Write.Delete(target, List.of())));
    }

    /** Removes the rows that a range or a key selects. */
    public void deleteRows(Target table, Tlv selector) throws CeException {
        apply(List.of(new Write.Delete(table, List.of(selector))));
    }

    /** Sets those properties that are present in the struct, such as an alias's target. */
    public void setProperties(Target target, StructValue properties) throws CeException {
        apply(List.of(new Write.Property(target, target.path().ids(), properties.type(), properties)));
    }

    /**
     * Subscribes to an event of an instance. An FE may keep that beyond the association, so filters that an earlier
     * subscriber left are cleared.
     *
     * @param filters by name, any of threshold, eventHysteresis, eventCount and eventInterval (RFC 5812, 4.8.5)
     */
    public void subscribe(Target instance, EventDef event, Map<String, Long> filters) throws CeException {
        clearFilters(instance, event);
        List<Write> writes = new ArrayList<>();
        filters.forEach((name, value) -> writes.add(eventProperty(
                instance,
                event,
                value,
                PropertyTypes.EVENT.field(name).orElseThrow().id())));
        writes.add(eventProperty(instance, event, 1));
        apply(writes);
    }

    public void unsubscribe(Target instance, EventDef event) throws CeException {
        apply(List.of(eventProperty(instance, event, 0)));
    }

    /** Makes several writes, all or none. */
    public void apply(List<Write> writes) throws CeException {
        new Transaction(fe, writes, true).run();
    }

    private void clearFilters(Target instance, EventDef event) throws CeException {
        Optional<Value> properties = new Query(fe, OperationType.GET_PROP)
                .add(instance.lfb(), IdPath.of(event.baseId(), event.id()), PropertyTypes.EVENT)
                .run(Progress.NONE)
                .getFirst()
                .value();
        List<Write> writes = new ArrayList<>();
        for (Component field : PropertyTypes.EVENT.fields()) {
            if (field.id() >= FIRST_FILTER
                    && properties
                            .flatMap(all -> all.asStruct().find(field.id()))
                            .filter(value -> value.asLong() != 0)
                            .isPresent()) {
                writes.add(eventProperty(instance, event, 0, field.id()));
            }
        }
        try {
            apply(writes);
        } catch (Refusal readOnly) {
            // An FE may have filters of its own (RFC 5812, 4.8.5), which are no reason not to subscribe.
            System.getLogger(Components.class.getName()).log(System.Logger.Level.DEBUG, readOnly.getMessage());
        }
    }

    /** With no property's ID, it is the registration as real peers send it: a bare number on the event's path. */
    private static Write eventProperty(Target instance, EventDef event, long value, int... property) {
        return new Write.Property(
                instance,
                IdPath.of(event.baseId(), event.id()).append(IdPath.of(property)),
                IntType.UINT32,
                Value.of(value));
    }

    private Optional<Value> find(Target target, Answer answer) throws CeException {
        return answer.isAbsent() ? Optional.empty() : Optional.of(require(target, answer));
    }

    private Value require(Target target, Answer answer) throws CeException {
        return answer.value()
                .orElseThrow(() -> CeException.refused(
                        fe + " cannot read " + target + ": " + answer.result().describe()));
    }
}
