package org.forces.bench.datapath;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.forces.engine.traffic.Frames;

/** Says whether a frame was routed rightly, by a plain search that shares nothing with the LFBs. It allocates nothing. */
final class RoutedFrames {
    /** Each route's key, with its hop in the low byte. */
    private final long[] sorted;

    private final int[] lengths;

    RoutedFrames(List<Route> routes) {
        sorted = routes.stream()
                .mapToLong(route -> Route.key(route.address(), route.length()) << 8 | route.hop())
                .sorted()
                .toArray();
        lengths = routes.stream()
                .map(Route::length)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .mapToInt(i -> i)
                .toArray();
    }

    /** The hop is the last byte of the destination MAC address. */
    boolean isRight(byte[] frame) {
        int sum = 0;
        for (int at = Frames.IP; at < Frames.IP + 20; at += 2) {
            sum += u16(frame, at);
        }
        int destination = u16(frame, Frames.IP + 16) << 16 | u16(frame, Frames.IP + 18);
        return sum % 0xFFFF == 0
                && frame[Frames.IP + 8] == 63
                && u16(frame, 12) == 0x0800
                && frame[5] == hop(destination);
    }

    private int hop(int destination) {
        for (int length : lengths) {
            long key = Route.key(destination, length);
            int at = Arrays.binarySearch(sorted, key << 8);
            at = at < 0 ? ~at : at;
            if (at < sorted.length && sorted[at] >>> 8 == key) {
                return (int) sorted[at] & 0xFF;
            }
        }
        return -1;
    }

    private static int u16(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) << 8 | bytes[at + 1] & 0xFF;
    }
}
