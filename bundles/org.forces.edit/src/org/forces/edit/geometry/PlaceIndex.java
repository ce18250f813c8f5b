package org.forces.edit.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** Finds what lies in an area at a cost that follows the area, not the size of the diagram. */
public final class PlaceIndex<T> {
    private static final int FINEST_BITS = 9;
    /** A box that spans more tiles than two to this power goes to an index whose tiles are that many times as wide. */
    private static final int SPAN_BITS = 4;

    private record Entry<T>(T item, Box box) {}

    private final Map<Point, List<Entry<T>>> tiles = new HashMap<>();
    private final int tileBits;
    private @Nullable PlaceIndex<T> coarser;

    public PlaceIndex() {
        this(FINEST_BITS);
    }

    private PlaceIndex(int tileBits) {
        this.tileBits = tileBits;
    }

    /** Notes that the item covers the box. An item may cover several. */
    public void add(T item, Box box) {
        if (isLarge(box)) {
            coarser().add(item, box);
            return;
        }
        Entry<T> entry = new Entry<>(item, box);
        forEachTile(
                box, tile -> tiles.computeIfAbsent(tile, _ -> new ArrayList<>()).add(entry));
    }

    public void remove(T item, Box box) {
        if (isLarge(box)) {
            coarser().remove(item, box);
            return;
        }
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
        PlaceIndex<T> large = coarser;
        Set<T> found = large == null ? new LinkedHashSet<>() : large.within(area);
        if (((area.width() >> tileBits) + 1L) * ((area.height() >> tileBits) + 1L) > tiles.size()) {
            tiles.values().forEach(entries -> collect(entries, area, found));
        } else {
            forEachTile(area, tile -> collect(tiles.getOrDefault(tile, List.of()), area, found));
        }
        return found;
    }

    private boolean isLarge(Box box) {
        return (long) Math.max(box.width(), box.height()) >> (tileBits + SPAN_BITS) > 0;
    }

    private PlaceIndex<T> coarser() {
        PlaceIndex<T> known = coarser;
        PlaceIndex<T> index = known == null ? new PlaceIndex<>(tileBits + SPAN_BITS) : known;
        coarser = index;
        return index;
    }

    private void collect(List<Entry<T>> entries, Box area, Set<T> found) {
        for (Entry<T> entry : entries) {
            if (entry.box().touches(area)) {
                found.add(entry.item());
            }
        }
    }

    private void forEachTile(Box box, Consumer<Point> action) {
        for (int x = box.x() >> tileBits; x <= box.right() >> tileBits; x++) {
            for (int y = box.y() >> tileBits; y <= box.bottom() >> tileBits; y++) {
                action.accept(new Point(x, y));
            }
        }
    }
}
