package org.forces.ui.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.ui.Background;
import org.forces.ui.Ui;

/** A folder in the workspace through which a second {@code forces studio} hands its file to the open Studio. */
final class Mailbox {
    private static final String SUFFIX = ".request";
    private static final String SEPARATOR = "\0";
    private static final long POLL_MILLIS = 500;

    private final Path folder;
    private final Job reader = Background.quiet("Reading requests", this::read);
    private volatile boolean open;

    Mailbox(Path workspace) throws IOException {
        folder = Files.createDirectories(workspace.resolve(".metadata").resolve("requests"));
    }

    void post(List<Request> requests) throws IOException {
        Output.save(
                folder.resolve(UUID.randomUUID() + SUFFIX),
                FileKind.OTHER,
                requests.stream()
                        .flatMap(request -> Stream.of(request.option(), request.value()))
                        .collect(Collectors.joining(SEPARATOR)));
    }

    void open() {
        open = true;
        reader.schedule();
    }

    void close() {
        open = false;
        reader.cancel();
    }

    private void read() {
        try (var letters = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path letter : letters) {
                List<Request> requests =
                        new ArrayList<>(Request.parse(Files.readString(letter).split(SEPARATOR)));
                Files.delete(letter);
                Ui.later(() -> {
                    Ui.shell().forceActive();
                    requests.forEach(Request::perform);
                });
            }
        } catch (IOException e) {
            Ui.log(e);
            return;
        }
        if (open) {
            reader.schedule(POLL_MILLIS);
        }
    }
}
