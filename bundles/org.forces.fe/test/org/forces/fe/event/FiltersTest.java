package org.forces.fe.event;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.forces.fe.state.Core;
import org.forces.fe.state.Slot;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.EventPath;
import org.forces.model.schema.IntType;
import org.forces.model.typed.IdPath;
import org.forces.model.value.Value;
import org.junit.jupiter.api.Test;

/** The examples of RFC 5812, 4.8.5. Each string has a mark for each occurrence or value: ! is reported, . is not. */
class FiltersTest {
    @Test
    void aCountSuppressesThatManyOccurrences() {
        assertEquals("!!!", filtered(0, 0, 0, 0, 0));
        assertEquals("!.!.!", filtered(1, 0, 0, 0, 0, 0, 0));
    }

    @Test
    void anIntervalMustHavePassed() {
        assertEquals("!..!.", filtered(0, 500, 0, 10, 500, 501, 900));
    }

    @Test
    void eitherFilterLetsPassAndBothThenStartAgain() {
        assertEquals("!.....!.", filtered(5, 500, 0, 1, 2, 3, 4, 5, 400, 600));
        assertEquals("!..!.....!", filtered(5, 500, 0, 1, 2, 600, 601, 602, 603, 604, 605, 606));
    }

    @Test
    void aThresholdMustBeLeftByTheHysteresisBeforeItFiresAgain() {
        assertEquals(".!....!", fired(EventDef.Condition.GREATER_THAN, 3, 0, 10, 11, 12, 8, 11, 7, 11));
        assertEquals(".!...!", fired(EventDef.Condition.LESS_THAN, 3, 20, 10, 9, 12, 9, 13, 9));
        assertEquals("!.!", fired(EventDef.Condition.GREATER_THAN, 0, 0, 11, 10, 11));
    }

    @Test
    void aChangeMustReachTheHysteresis() {
        assertEquals("!..!.!", fired(EventDef.Condition.CHANGED, 3, 0, 5, 7, 3, 8, 6, 5));
    }

    @Test
    void becomingEqualFiresOnArrival() {
        assertEquals(".!.!", fired(EventDef.Condition.BECOMES_EQUAL_TO, 0, 0, 9, 10, 11, 10));
    }

    private static String filtered(int count, int interval, long... times) {
        Filter filter = new Filter(new Subscription(true, 0, 0, count, interval));
        return LongStream.of(times)
                .mapToObj(time -> filter.passes(time) ? "!" : ".")
                .collect(Collectors.joining());
    }

    /** The threshold is 10, and the first value is where the target starts. */
    private static String fired(EventDef.Condition condition, int hysteresis, long... values) {
        EventPath target = new EventPath(List.of(new EventPath.Part("Level", 1, false, false)), IntType.UINT32);
        EventDef event = new EventDef(9, 1, "Test", "", target, condition, List.of(target));
        Watch watch = new Watch(
                new Slot(Core.FEPO, Slot.Kind.EVENT, IdPath.of(9, 1)),
                event,
                new Subscription(true, 10, hysteresis, 0, 0));
        return LongStream.of(values)
                .mapToObj(value ->
                        watch.look(_ -> Optional.of(Value.of(value)), 0).isEmpty() ? "." : "!")
                .collect(Collectors.joining())
                .substring(1);
    }
}
