package org.forces.lfbs.ip;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Numbers the distinct results of a prefix table, so that a trie's leaves are small and their results stay cached. */
final class ResultPool {
    /** Number 0 is always {@link Routes#NO_ROUTE}. */
    private long[] results = {Routes.NO_ROUTE};

    private int[] uses = {0};
    private int used = 1;
    private final Map<Long, Integer> numbers = new HashMap<>();
    private final Deque<Integer> free = new ArrayDeque<>();

    long result(int number) {
        return results[number];
    }

    /** The number of a result that is held. */
    int number(long result) {
        return numbers.getOrDefault(result, 0);
    }

    int hold(long result) {
        int number = number(result);
        if (number == 0) {
            number = free.isEmpty() ? used++ : free.pop();
            if (number == results.length) {
                results = Arrays.copyOf(results, 2 * number);
                uses = Arrays.copyOf(uses, 2 * number);
            }
            results[number] = result;
            numbers.put(result, number);
        }
        uses[number]++;
        return number;
    }

    void release(long result) {
        int number = number(result);
        if (--uses[number] == 0) {
            numbers.remove(result);
            free.push(number);
        }
    }
}
