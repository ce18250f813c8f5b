package org.forces.bench.datapath;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** A route of a benchmark's table. */
record Route(int address, int length, int hop) {
    static final int HOPS = 16;

    /** Sixteen networks of RFC 2544's range, which is what DPDK's example routes. */
    static List<Route> few() {
        return IntStream.range(0, HOPS)
                .mapToObj(i -> new Route(0xC612_0000 | i << 8, 24, i))
                .toList();
    }

    /** A default route and seeded random prefixes: as on the Internet, most are /24 and the rest /16 to /23. */
    static List<Route> many(int count) {
        Random random = new Random(1);
        Map<Long, Route> routes = new LinkedHashMap<>(Map.of(0L, new Route(0, 0, 0)));
        while (routes.size() < count) {
            int length = random.nextInt(10) < 6 ? 24 : 23 - Math.min(random.nextInt(8), random.nextInt(8));
            int address = random.nextInt(1 << 16, 224 << 16) << 8 & mask(length);
            routes.putIfAbsent(key(address, length), new Route(address, length, random.nextInt(HOPS)));
        }
        return List.copyOf(routes.values());
    }

    static long key(int address, int length) {
        return (long) length << 32 | Integer.toUnsignedLong(address & mask(length));
    }

    String dotted() {
        return (address >>> 24) + "." + (address >>> 16 & 255) + "." + (address >>> 8 & 255) + "." + (address & 255);
    }

    private static int mask(int length) {
        return (int) (-1L << 32 - length);
    }
}
