package org.forces.edit.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds what lies in an area at a cost that follows the area, not the size of the diagram. */
public final class PlaceIndex<T> {
    private static final int TILE_BITS = 9;

    private record Entry<T>(T item, Box box) {}

    private final Map<Point, List<Entry<T>>> tiles = new HashMap<>();

    /** Notes that the item covers the box. An item may cover several. */
    public void add(T item, Box box) {
        Entry<T> entry = new Entry<>(item, box);
        forEachTile(
                box, tile -> tiles.computeIfAbsent(tile, _ -> new ArrayList<>()).add(entry));
    }

    public void remove(T item, Box box) {
        Entry<T> entry = new Entry<>(item, box);
        forEachTile(box, tile -> {
            List<Entry<T>> entries = tiles.get(tile);
            if (entries != null && entries.remove(entry) && entries.isEmpty()) {
                tiles.remove(tile);
            }
        });
    }

    /** The items that touch the area. */
    public Set<T> within(Box area) {
        Set<T> found = new LinkedHashSet<>();
        if (((area.width() >> TILE_BITS) + 1L) * ((area.height() >> TILE_BITS) + 1L) > tiles.size()) {
            tiles.values().forEach(entries -> collect(entries, area, found));
        } else {
            forEachTile(area, tile -> collect(tiles.getOrDefault(tile, List.of()), area, found));
        }
        return found;
    }

    private void collect(List<Entry<T>> entries, Box area, Set<T> found) {
        for (Entry<T> entry : entries) {
            if (entry.box().touches(area)) {
                found.add(entry.item());
            }
        }
    }

    private static void forEachTile(Box box, Consumer<Point> action) {
        for (int x = box.x() >> TILE_BITS; x <= box.right() >> TILE_BITS; x++) {
            for (int y = box.y() >> TILE_BITS; y <= box.bottom() >> TILE_BITS; y++) {
                action.accept(new Point(x, y));
            }
        }
    }
}
