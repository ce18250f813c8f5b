package org.forces.lfbs.regex;

/** Some of a list's patterns, by their numbers. Clearing it takes no longer than filling it did. */
final class Hits {
    private final boolean[] present;
    private final int[] numbers;
    private int size;

    Hits(int patterns) {
        present = new boolean[patterns];
        numbers = new int[patterns];
    }

    void add(int number) {
        if (!present[number]) {
            present[number] = true;
            numbers[size++] = number;
        }
    }

    boolean contains(int number) {
        return present[number];
    }

    int size() {
        return size;
    }

    int get(int position) {
        return numbers[position];
    }

    boolean isFull() {
        return size == numbers.length;
    }

    void clear() {
        while (size > 0) {
            present[numbers[--size]] = false;
        }
    }
}
