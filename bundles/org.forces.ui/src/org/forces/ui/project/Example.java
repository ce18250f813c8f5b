package org.forces.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.IHandlerService;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.ui.Ui;

/** A folder of examples: one or more designs, with their captures, tables and profiles. */
public record Example(String name) {
    private static final String RUN_COMMAND = "org.forces.ui.live.run";
    private static final Pattern COMMENT = Pattern.compile("<!--(.*?)-->", Pattern.DOTALL);

    /** The first comment of the main design. */
    public String description() {
        try {
            Matcher comment = COMMENT.matcher(designText());
            return comment.find() ? comment.group(1).strip().replaceAll("\\s+", " ") : "";
        } catch (IOException e) {
            Ui.log(e);
            return "";
        }
    }

    /** The first sentence of the description. */
    public String summary() {
        return description().split("(?<=\\.) ", 2)[0];
    }

    public String designText() throws IOException {
        try (InputStream in = design().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Whether it comes with packets to play. */
    public boolean hasCapture() {
        return !Examples.entries(folder(), "*.pcap").isEmpty();
    }

    /** Copies the files that the project lacks into it, and returns the main design. */
    public IFile copyTo(IProject project) throws CoreException, IOException {
        for (URL entry : Examples.entries(folder(), "*")) {
            Path target = Workspace.path(project).resolve(relative(entry));
            if (!Files.exists(target)) {
                Files.createDirectories(target.getParent());
                try (InputStream in = entry.openStream()) {
                    Output.save(target, FileKind.OTHER, in.readAllBytes());
                }
            }
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        return project.getFile(relative(design()));
    }

    /** Opens the example in a project of its name, keeping any changes made there before. UI thread. */
    public void open(boolean run) {
        try {
            Workspace.open(copyTo(Workspace.project(name)));
            if (run) {
                // The editor's own service, since the window may not have been given the focus.
                Ui.page()
                        .getActiveEditor()
                        .getSite()
                        .getService(IHandlerService.class)
                        .executeCommand(RUN_COMMAND, null);
            }
        } catch (CoreException | IOException | CommandException e) {
            Ui.refuse("Open Example", Ui.reason(e));
        }
    }

    /** The design that is named after the folder, or else the first that is not there to show a mistake. */
    private URL design() {
        List<URL> designs = Examples.entries(folder(), "*.datapath");
        return designs.stream()
                .filter(url -> relative(url).equals(name + ".datapath"))
                .findFirst()
                .or(() -> designs.stream()
                        .filter(url -> !relative(url).startsWith("fails"))
                        .findFirst())
                .orElse(designs.getFirst());
    }

    private String folder() {
        return "/examples/" + name;
    }

    private String relative(URL entry) {
        return entry.getPath().substring(folder().length() + 1);
    }
}
