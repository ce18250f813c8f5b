package org.forces.ui.properties;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.forces.model.design.Datapath;
import org.forces.model.design.DesignFactory;
import org.forces.model.design.LibraryRef;
import org.forces.ui.Icons;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.project.Workspace;
import org.forces.ui.widgets.Buttons;
import org.forces.ui.widgets.FileChooser;

/** The design as a whole: its name, its FE profile and its libraries. */
record DatapathSheet(@NonNull DesignDocument document) implements DocumentSheet {
    private static final String SEPARATOR = ";";

    @Override
    public Object key() {
        return document;
    }

    @Override
    public void fill(Form form) {
        Datapath design = document.datapath();
        form.title(() -> document.file().getName());
        form.warning(document.overlay()::warning);
        form.note(
                () -> design.getLfbs().size() + " LFBs and " + design.getLinks().size() + " links, checked against "
                        + document.capabilities().source() + ". Select an LFB to set its values.");
        showProblems(form, problem -> problem.lfb().isEmpty());
        form.note(() -> document.overlay().drift().onlyOnFe().stream()
                .limit(5)
                .map(line -> "Only on the FE: " + line)
                .collect(Collectors.joining("\n")));
        form.text("Name", "The name of the design", () -> Objects.toString(design.getName(), ""), this::rename);
        Supplier<String> profile = () -> Objects.toString(design.getProfile(), "");
        file(
                form,
                "Profile",
                "The limits of the target FE; empty for the Java FE's",
                "*.feprofile",
                profile,
                this::setProfile,
                this::setProfile);
        file(
                form,
                "Libraries",
                "Files of your own LFB classes, separated by semicolons",
                "*.lfb;*.xml",
                this::libraries,
                this::setLibraries,
                added -> setLibraries(libraries() + SEPARATOR + added));
    }

    private void file(
            Form form,
            String name,
            String synopsis,
            String pattern,
            Supplier<String> getter,
            Consumer<String> setter,
            Consumer<String> chosen) {
        Row row = new Row(form, name, 0);
        row.finish(
                Fields.text(row, getter, setter),
                synopsis,
                bar -> Buttons.tool(
                        bar,
                        Icons.FOLDER,
                        "Choose " + name + "...",
                        () -> FileChooser.open(name, pattern, document.path().getParent())
                                .map(file -> Workspace.relative(document.path(), file))
                                .ifPresent(chosen)));
    }

    private void rename(String name) {
        DesignValues.savable(name);
        document.edit("Rename Design", () -> document.datapath().setName(name.strip()));
    }

    private void setProfile(String file) {
        DesignValues.savable(file);
        document.edit("Set Profile", () -> document.datapath().setProfile(file.isBlank() ? null : file.strip()));
    }

    private String libraries() {
        return document.datapath().getLibraries().stream()
                .map(LibraryRef::getLocation)
                .collect(Collectors.joining(SEPARATOR + " "));
    }

    private void setLibraries(String files) {
        DesignValues.savable(files);
        List<LibraryRef> libraries = document.datapath().getLibraries();
        Set<String> wanted = Arrays.stream(files.split(SEPARATOR))
                .map(String::strip)
                .filter(file -> !file.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        document.edit("Set Libraries", () -> {
            libraries.removeAll(libraries.stream()
                    .filter(library -> !wanted.contains(library.getLocation()))
                    .toList());
            wanted.stream()
                    .filter(file -> libraries.stream().noneMatch(library -> file.equals(library.getLocation())))
                    .forEachOrdered(file -> {
                        LibraryRef library = DesignFactory.eINSTANCE.createLibraryRef();
                        library.setLocation(file);
                        libraries.add(library);
                    });
        });
    }
}
