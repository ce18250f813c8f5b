package org.forces.lfbs.ip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both prefix tables against a plain list, over seeded random adds and deletes. */
class RoutesTest {
    private record Route(BigInteger address, int length, long result) {
        boolean covers(BigInteger other) {
            return address.xor(other).shiftRight(128 - length).signum() == 0;
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void ipv4AgreesWithTheReference(long seed) {
        Ipv4Routes routes = new Ipv4Routes();
        compare(routes, 32, address -> lookUp(routes, address.shiftRight(96).intValue()), new Random(seed));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void ipv6AgreesWithTheReference(long seed) {
        Ipv6Routes routes = new Ipv6Routes();
        compare(routes, 128, address -> routes.lookUp(high(address), address.longValue()), new Random(seed));
    }

    @Test
    void aMillionRoutesAreAddedAndDeleted() {
        Ipv4Routes routes = new Ipv4Routes();
        routes.add(0, 0, 0, 1_000_000, 7);
        IntStream.range(0, 1_000_000).forEach(row -> routes.add((long) row << 43, 0, 24, row, row));
        IntStream.range(0, 500_000).forEach(half -> routes.remove((long) half << 44, 0, 24, 2L * half));
        IntStream.range(0, 1_000_000)
                .forEach(row -> assertEquals(row % 2 == 0 ? 7 : row, lookUp(routes, row << 11 | 5)));
    }

    private static void compare(Routes routes, int bits, ToLongFunction<BigInteger> lookUp, Random random) {
        BigInteger centre = new BigInteger(128, random);
        // A few flipped bits give prefixes that nest, overlap and repeat.
        Supplier<BigInteger> near =
                () -> centre.flipBit(127 - random.nextInt(bits)).flipBit(127 - random.nextInt(bits));
        TreeMap<Integer, Route> rows = new TreeMap<>();
        for (int step = 0; step < 2000; step++) {
            int row = random.nextInt(step < 1500 ? 200 : 20);
            Route old = rows.remove(row);
            if (old != null) {
                routes.remove(high(old.address), old.address.longValue(), old.length, row);
            } else {
                Route added = new Route(
                        near.get(), random.nextInt(bits + 1), random.nextInt(40) | random.nextInt(2) * Routes.ECMP);
                rows.put(row, added);
                routes.add(high(added.address), added.address.longValue(), added.length, row, added.result);
            }
            for (BigInteger probe :
                    List.of(near.get(), near.get(), old == null ? rows.get(row).address : old.address)) {
                long expected = rows.values().stream()
                        .filter(route -> route.covers(probe))
                        .reduce((best, route) -> route.length > best.length ? route : best)
                        .map(Route::result)
                        .orElse(Routes.NO_ROUTE);
                assertEquals(expected, lookUp.applyAsLong(probe), "step " + step);
            }
        }
    }

    private static long lookUp(Ipv4Routes routes, int address) {
        return routes.finish(routes.begin(address), address);
    }

    private static long high(BigInteger address) {
        return address.shiftRight(64).longValue();
    }
}
