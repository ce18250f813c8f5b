package org.forces.model.files;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.forces.io.FileErrors;
import org.forces.model.schema.ArrayType;
import org.forces.model.source.FormatException;
import org.forces.model.source.Origin;
import org.forces.model.source.TextFile;
import org.forces.model.table.CsvTable;

/** Keeps CSV tables while their files stay the same, since an editor resolves its design again after every edit. */
final class TableCache {
    private static final Map<Path, SoftReference<Entry>> ENTRIES = new ConcurrentHashMap<>();

    private record Entry(List<Object> stamp, CsvTable table) {}

    private TableCache() {}

    static CsvTable read(Path file, ArrayType type, boolean sparse) throws FormatException {
        List<Object> stamp = stamp(file, type, sparse);
        SoftReference<Entry> reference = ENTRIES.get(file);
        Entry entry = reference == null ? null : reference.get();
        if (entry == null || !entry.stamp().equals(stamp)) {
            entry = new Entry(stamp, CsvTable.read(TextFile.read(file), type, sparse));
            ENTRIES.values().removeIf(each -> each.refersTo(null));
            ENTRIES.put(file, new SoftReference<>(entry));
        }
        return entry.table();
    }

    private static List<Object> stamp(Path file, ArrayType type, boolean sparse) throws FormatException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(
                    attributes.lastModifiedTime(),
                    attributes.size(),
                    String.valueOf(attributes.fileKey()),
                    type,
                    sparse);
        } catch (IOException e) {
            throw new FormatException(FileErrors.cause(e), new Origin(file.toString(), 0));
        }
    }
}
