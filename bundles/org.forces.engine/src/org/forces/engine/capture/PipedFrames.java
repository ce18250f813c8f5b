package org.forces.engine.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Packet;

/** A pipe's frames as they come. A thread of its own reads ahead, so that no worker ever waits for the writer. */
final class PipedFrames implements FrameSource {
    private static final int MOST_AHEAD = 1024;

    private record Frame(byte[] bytes, long timestamp, int uncaptured) {}

    private static final Frame END = new Frame(new byte[0], 0, 0);

    private final Path pipe;
    private final BlockingQueue<Frame> ahead = new ArrayBlockingQueue<>(MOST_AHEAD);
    private final Thread reader;
    private Frame frame = END;
    private volatile boolean nanoseconds;
    private volatile Optional<String> warning = Optional.empty();
    private volatile @Nullable CaptureException failure;

    PipedFrames(Path pipe) {
        this.pipe = pipe;
        reader = Thread.ofPlatform().name("forces-pipe").daemon().start(this::readAhead);
    }

    @Override
    public boolean isReady() {
        return !ahead.isEmpty();
    }

    @Override
    public boolean next() throws CaptureException {
        try {
            frame = ahead.take();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CaptureException(CaptureReader.nameOf(pipe), "the wait for it was interrupted");
        }
        CaptureException known = failure;
        if (frame == END && known != null) {
            throw known;
        }
        return frame != END;
    }

    @Override
    public long timestamp() {
        return frame.timestamp;
    }

    @Override
    public int length() {
        return frame.bytes.length;
    }

    @Override
    public void copyTo(Packet packet) {
        packet.write(0, frame.bytes, 0, frame.bytes.length);
        packet.setTimestamp(frame.timestamp);
        packet.setUncaptured(frame.uncaptured);
    }

    @Override
    public boolean hasNanoseconds() {
        return nanoseconds;
    }

    @Override
    public Optional<String> warning() {
        return warning;
    }

    @Override
    public void close() {
        reader.interrupt();
    }

    private void readAhead() {
        try {
            try (EthernetFrames frames = EthernetFrames.open(pipe)) {
                while (frames.next()) {
                    nanoseconds = frames.hasNanoseconds();
                    ahead.put(new Frame(frames.bytes(), frames.timestamp(), frames.uncaptured()));
                }
                warning = frames.warning();
            } catch (IOException unreadable) {
                failure = CaptureException.of(CaptureReader.nameOf(pipe), unreadable);
            }
            ahead.put(END);
        } catch (InterruptedException closed) {
            // Nobody wants the rest.
        }
    }
}
