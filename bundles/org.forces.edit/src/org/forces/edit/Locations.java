package org.forces.edit;

import java.io.File;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.design.Datapath;
import org.forces.model.design.Lfb;
import org.forces.model.design.Setting;
import org.forces.model.design.Table;
import org.forces.model.source.FilePaths;

/** The paths by which a design names its profile, libraries and tables. */
public final class Locations {
    private Locations() {}

    /** A copy of the design in one file that names the same files from another. Absolute paths stay as they are. */
    public static Datapath moved(Datapath design, Path from, Path to) {
        Datapath copy = EcoreUtil.copy(design);
        change(copy, location -> {
            boolean same = FilePaths.resolve(from, location).equals(FilePaths.resolve(to, location));
            return same ? location : relative(absolute(location, from), to);
        });
        return copy;
    }

    /** The full path of what a design in this file names. What is no local path is returned as it is. */
    static String absolute(String location, Path file) {
        return FilePaths.resolve(file.toAbsolutePath(), location)
                .map(Locations::text)
                .orElse(location);
    }

    /** The same file as seen from a design in this one, unless it is on another drive. */
    static String relative(String location, Path file) {
        Path folder = file.toAbsolutePath().getParent();
        return FilePaths.resolve(file.toAbsolutePath(), location)
                .filter(path -> folder.getRoot().equals(path.getRoot()))
                .map(path -> text(folder.relativize(path)))
                .orElse(location);
    }

    static void change(Datapath design, UnaryOperator<String> change) {
        design.setProfile(changed(design.getProfile(), change));
        design.getLibraries().forEach(library -> library.setLocation(changed(library.getLocation(), change)));
        for (Lfb lfb : design.getLfbs()) {
            for (Setting setting : lfb.getSettings()) {
                if (setting instanceof Table table) {
                    table.setFile(changed(table.getFile(), change));
                }
            }
        }
    }

    private static @Nullable String changed(@Nullable String location, UnaryOperator<String> change) {
        return location == null ? null : change.apply(location);
    }

    private static String text(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
