package org.forces.engine.capture;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    /** Opens files by port number, and waits for each pipe's first frame. No output is touched unless all start well. */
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

    /** The ports that have an input or an output. */
    public Set<Integer> ports() {
        Set<Integer> ports = new HashSet<>(inputs.keySet());
        ports.addAll(outputs.keySet());
        return ports;
    }

    /** Closes the files of a playback that cannot start, and leaves the old outputs. */
    public CaptureException abandon(String why) {
        CaptureException cause = new CaptureException(why);
        fail(cause);
        closeFiles();
        return cause;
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
            Path name = file.getValue();
            if (CaptureReader.isPipe(name) && Collections.frequency(files.values(), name) > 1) {
                throw new CaptureException(CaptureReader.nameOf(name), "a pipe can feed only one port of an FE");
            }
            inputs.put(
                    file.getKey(),
                    new Input(CaptureReader.isPipe(name) ? new PipedFrames(name) : EthernetFrames.open(name)));
        }
        all = inputs.values().toArray(Input[]::new);
        for (Input input : all) {
            input.advance();
        }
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
        /** How soon an empty pipe is looked at again. */
        private static final long PIPE_NANOS = 1_000_000;

        final FrameSource reader;

        /** Whether the reader is at a frame that has not been played. */
        boolean hasFrame;

        boolean ended;

        Input(FrameSource reader) {
            this.reader = reader;
        }

        @Override
        public long feed(Receiver receiver, int most) {
            try {
                for (int i = 0; i < most && allAreReady() && hasFrame && isEarliest(); i++) {
                    Packet packet = receiver.next(reader.length());
                    if (packet != null) {
                        reader.copyTo(packet);
                    }
                    hasFrame = false;
                }
                boolean ready = allAreReady();
                return ended || failure != null ? ENDED : ready ? 0 : PIPE_NANOS;
            } catch (CaptureException cause) {
                fail(cause);
                return ENDED;
            }
        }

        @Override
        public boolean isRecording() {
            return true;
        }

        @Override
        public void stop() {
            hasFrame = false;
            ended = true;
        }

        void advance() throws CaptureException {
            hasFrame = reader.next();
            ended = !hasFrame;
        }

        /** Which frame is the earliest is known only when every input has its next. */
        private boolean allAreReady() throws CaptureException {
            for (Input input : all) {
                if (!input.hasFrame && !input.ended) {
                    if (!input.reader.isReady()) {
                        return false;
                    }
                    input.advance();
                }
            }
            return true;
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
