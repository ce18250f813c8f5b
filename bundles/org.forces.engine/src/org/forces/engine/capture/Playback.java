package org.forces.engine.capture;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;
import org.forces.engine.core.Feed;
import org.forces.engine.core.Port;
import org.forces.engine.core.Receiver;
import org.forces.io.FileKind;
import org.forces.io.Output;

/** One playing of capture files: inputs in the order of their timestamps, and outputs as classic pcap. */
public final class Playback implements Closeable {
    private final Map<Integer, Input> inputs = new TreeMap<>();
    private final Map<Integer, CaptureWriter> outputs = new TreeMap<>();
    private Input[] all = {};
    private volatile @Nullable CaptureException failure;

    private Playback() {}

    /** Opens files by port number. No output is touched unless every input starts well. */
    public static Playback open(Map<Integer, Path> in, Map<Integer, Path> out) throws CaptureException {
        Playback playback = new Playback();
        try {
            playback.openInputs(in);
            playback.openOutputs(in, out);
            return playback;
        } catch (CaptureException failure) {
            playback.fail(failure);
            playback.closeFiles();
            throw failure;
        }
    }

    /** The frames for each port. All must be fed to one engine, since each waits for the others' earlier frames. */
    public Map<Integer, Feed> feeds() {
        return Map.copyOf(inputs);
    }

    /** A port that writes the file of this number, if there is one. */
    public Optional<Port> output(int port) {
        return Optional.ofNullable(outputs.get(port)).map(FilePort::new);
    }

    /** What was made up or left out, in one line for each file concerned. Ask once playing has ended. */
    public List<String> warnings() {
        return inputs.values().stream()
                .flatMap(input -> input.reader.warning().stream())
                .distinct()
                .toList();
    }

    /** Completes the output files, and throws the first failure that playing met. */
    @Override
    public void close() throws CaptureException {
        closeFiles();
        CaptureException first = failure;
        if (first != null) {
            throw first;
        }
    }

    private void openInputs(Map<Integer, Path> files) throws CaptureException {
        for (Map.Entry<Integer, Path> file : files.entrySet()) {
            Input input = new Input(EthernetFrames.open(file.getValue()));
            inputs.put(file.getKey(), input);
            input.advance();
        }
        all = inputs.values().toArray(Input[]::new);
    }

    private void openOutputs(Map<Integer, Path> in, Map<Integer, Path> out) throws CaptureException {
        boolean nanoseconds = inputs.values().stream().anyMatch(input -> input.reader.hasNanoseconds());
        try {
            Output.check(out.values(), FileKind.CAPTURE, in.values());
        } catch (IOException refused) {
            throw new CaptureException(String.valueOf(refused.getMessage()));
        }
        for (Map.Entry<Integer, Path> file : out.entrySet()) {
            outputs.put(file.getKey(), CaptureWriter.create(file.getValue(), CaptureReader.ETHERNET, nanoseconds));
        }
    }

    /** After a failure the outputs are incomplete, so the files that they would replace stay. */
    private void closeFiles() {
        if (failure != null) {
            outputs.values().forEach(CaptureWriter::discard);
        }
        List<Closeable> files = new ArrayList<>(outputs.values());
        inputs.values().forEach(input -> files.add(input.reader));
        for (Closeable file : files) {
            try {
                file.close();
            } catch (IOException closing) {
                fail(CaptureException.of("a capture", closing));
            }
        }
    }

    private void fail(CaptureException cause) {
        if (failure == null) {
            failure = cause;
        }
    }

    private final class Input implements Feed {
        final EthernetFrames reader;
        boolean hasFrame;

        Input(EthernetFrames reader) {
            this.reader = reader;
        }

        @Override
        public long feed(Receiver receiver, int most) {
            try {
                for (int i = 0; i < most && hasFrame && isEarliest(); i++) {
                    Packet packet = receiver.next(reader.length());
                    if (packet != null) {
                        reader.copyTo(packet);
                    }
                    advance();
                }
            } catch (CaptureException cause) {
                fail(cause);
            }
            return hasFrame && failure == null ? 0 : ENDED;
        }

        @Override
        public boolean isRecording() {
            return true;
        }

        @Override
        public void stop() {
            hasFrame = false;
        }

        void advance() throws CaptureException {
            hasFrame = reader.next();
        }

        private boolean isEarliest() {
            for (Input other : all) {
                if (other.hasFrame && other.reader.timestamp() < reader.timestamp()) {
                    return false;
                }
            }
            return true;
        }
    }

    private final class FilePort implements Port {
        private final CaptureWriter writer;

        FilePort(CaptureWriter writer) {
            this.writer = writer;
        }

        @Override
        public boolean receives() {
            return false;
        }

        @Override
        public @Nullable DropCause send(Packet packet) {
            try {
                writer.write(packet);
                return null;
            } catch (CaptureException cause) {
                fail(cause);
                return DropCause.PORT_DOWN;
            }
        }
    }
}
