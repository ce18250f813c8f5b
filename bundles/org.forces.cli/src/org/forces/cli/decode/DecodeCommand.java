package org.forces.cli.decode;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.cli.ce.LibraryOptions;
import org.forces.engine.capture.CaptureReader;
import org.forces.model.schema.Catalog;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.capture.CapturedMessage;
import org.forces.protocol.capture.MessageExtractor;
import org.forces.protocol.text.MessageText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints the ForCES messages in a capture as they are found, so that its size does not matter. */
@Command(name = "decode", description = "Show the ForCES messages in a capture, with names and typed values.")
public final class DecodeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CAPTURE", description = "A pcap or pcapng file with SCTP, native or over UDP.")
    private Path capture = Path.of("");

    @Mixin
    private final LibraryOptions libraries = new LibraryOptions();

    @Mixin
    private final JsonOutput json = new JsonOutput();

    private final ObjectNode document = JsonOutput.object();
    private final ArrayNode messages = document.putArray("messages");
    private final ArrayNode malformed = document.putArray("malformed");
    private long found;

    @Override
    public Integer call() throws IOException {
        Catalog catalog = libraries.catalog();
        long incomplete;
        try (CaptureReader reader = CaptureReader.open(capture)) {
            incomplete = read(reader, new MessageExtractor(message -> show(message, reader.timestamp(), catalog)));
        } catch (IOException e) {
            if (json.wanted() && found > 0) {
                json.print(document.put("error", e.getMessage()));
            }
            throw e;
        }
        if (json.wanted()) {
            json.print(document.put("incomplete", incomplete));
        }
        if (incomplete > 0) {
            System.err.println(
                    "forces: left out " + incomplete + " SCTP chunks of messages that the capture has only in part");
        } else if (found == 0) {
            System.err.println("forces: " + capture + " has no ForCES messages in the clear");
        }
        if (!malformed.isEmpty()) {
            throw Failure.input("%s: %d of %d messages are malformed".formatted(capture, malformed.size(), found));
        }
        return 0;
    }

    private long read(CaptureReader reader, MessageExtractor extractor) throws IOException {
        boolean readable = false;
        while (reader.next()) {
            readable |= MessageExtractor.reads(reader.linkType());
            extractor.accept(reader.linkType(), ByteBuffer.wrap(reader.bytes()));
        }
        if (!readable && reader.number() > 0) {
            throw Failure.input("%s: link type %d is not Ethernet, Linux cooked, loopback or raw IP"
                    .formatted(capture, reader.linkType()));
        }
        return extractor.incomplete();
    }

    private void show(CapturedMessage captured, long nanos, Catalog catalog) {
        found++;
        String time = Instant.EPOCH.plusNanos(nanos).toString();
        ObjectNode place = JsonOutput.object()
                .put("frame", captured.frame())
                .put("time", time)
                .put("from", address(captured.from()))
                .put("to", address(captured.to()))
                .put("ppid", Integer.toUnsignedLong(captured.ppid()));
        String start = "#" + captured.frame() + " " + time + " ";
        try {
            Message message = MessageCodec.decode(captured.bytes().buffer());
            if (json.wanted()) {
                messages.add(MessageText.toJson(message, catalog).<ObjectNode>setAll(place));
            } else {
                System.out.println(start + MessageText.describe(message, catalog));
            }
        } catch (MalformedException e) {
            malformed.add(place.put("error", e.code() + ": " + e.getMessage()));
            if (!json.wanted()) {
                System.out.println(start + "malformed, " + e.code() + ": " + e.getMessage());
            }
        }
    }

    private static String address(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }
}
