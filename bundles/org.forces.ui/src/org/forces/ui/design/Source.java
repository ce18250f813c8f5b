package org.forces.ui.design;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.model.design.Datapath;
import org.forces.model.resource.ModelFiles;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.source.Limits;
import org.forces.model.source.Origin;
import org.forces.model.source.TextFile;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;
import org.forces.model.xml.XmlElement;
import org.forces.model.xml.XmlWriter;
import org.forces.ui.Ui;

/** The text that a document's model was read from, for as long as the model has not been edited since. */
final class Source {
    /** Makes the XML tree of a document's state, on any thread. */
    interface Snapshot {
        XmlDocument read() throws FormatException;
    }

    private Optional<TextFile> original = Optional.empty();
    private Optional<Fault> fault = Optional.empty();
    private boolean typed;

    Optional<Datapath> load(Path file) {
        try {
            return parse(TextFile.read(file));
        } catch (FormatException e) {
            original = asItStands(file);
            fault = Optional.of(e.fault());
            return Optional.empty();
        }
    }

    /** Text that the reader refuses whole, such as one with Git's conflict markers, for the user to mend. */
    private static Optional<TextFile> asItStands(Path file) {
        try {
            if (Files.size(file) > Limits.FILE_BYTES) {
                return Optional.empty();
            }
            byte[] bytes = Files.readAllBytes(file);
            String text = new String(bytes, StandardCharsets.UTF_8);
            text = text.contains("\uFFFD") ? new String(bytes, Charset.forName("windows-1252")) : text;
            return text.contains("\0")
                    ? Optional.empty()
                    : Optional.of(new TextFile(
                            file.toString(), text.replace("\r\n", "\n").replace("\uFEFF", ""), List.of()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    Optional<Datapath> type(String text, Path file) {
        typed = true;
        try {
            return parse(TextFile.of(file.toString(), text));
        } catch (FormatException e) {
            original = Optional.of(new TextFile(file.toString(), text, List.of()));
            fault = Optional.of(e.fault());
            return Optional.empty();
        }
    }

    private Optional<Datapath> parse(TextFile text) {
        original = Optional.of(text);
        try {
            return Optional.of((Datapath) ModelFiles.toModel(FileFormat.DESIGN.require(XmlDocument.parse(text))));
        } catch (FormatException e) {
            fault = Optional.of(e.fault());
            return Optional.empty();
        }
    }

    void copy(Source other) {
        original = other.original;
        fault = other.fault;
        typed = other.typed;
    }

    void modelChanged() {
        copy(new Source());
    }

    void saved() {
        typed = false;
        if (fault.isEmpty()) {
            original = Optional.empty();
        }
    }

    Optional<Fault> fault() {
        return fault;
    }

    boolean isAsWritten() {
        return original.isPresent();
    }

    boolean isUnsavedDraft() {
        return typed && fault.isPresent();
    }

    String text(Datapath model) {
        return original.map(TextFile::text).orElseGet(() -> fault.isPresent() ? "" : ModelFiles.toText(model));
    }

    /** Its line numbers are those of {@link #text}. */
    Snapshot snapshot(Datapath model, Path file) {
        Optional<Fault> why = fault;
        Optional<TextFile> text = original;
        if (why.isPresent()) {
            return () -> {
                throw new FormatException(why.get());
            };
        }
        if (text.isPresent()) {
            return () -> XmlDocument.parse(text.get());
        }
        XmlElement root = ModelFiles.snapshot(model, file).root();
        return () -> {
            try {
                return XmlDocument.parse(TextFile.of(file.toString(), XmlWriter.toText(root)));
            } catch (IllegalArgumentException e) {
                throw new FormatException(Ui.reason(e), new Origin(file.toString(), 0));
            }
        };
    }

    void write(Datapath model, Path target) throws IOException {
        if (fault.isEmpty()) {
            ModelFiles.save(model, target);
        } else if (original.isPresent()) {
            Output.save(target, FileKind.DESIGN, text(model));
        } else {
            throw new FormatException(fault.get());
        }
    }
}
