package org.forces.cli.transport;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.cli.Failure;
import org.forces.engine.capture.CaptureReader;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.tml.SctpPorts;
import org.forces.tml.Stack;
import org.forces.tml.TmlOptions;
import picocli.CommandLine.Option;

/** The mixin for the options that a CE and an FE have in common. */
public final class TransportOptions {
    @Option(
            names = "--sctp",
            paramLabel = "auto|kernel|udp",
            converter = StackConverter.class,
            description = "The SCTP stack. A UDP port, --keys or --record means udp. Default: auto.")
    private Stack stack = Stack.AUTO;

    @Option(
            names = "--sctp-ports",
            paramLabel = "HP,MP,LP",
            converter = PortsConverter.class,
            description = "The CE's SCTP ports. Default: 6704,6705,6706.")
    private SctpPorts ports = SctpPorts.STANDARD;

    @Option(names = "--strict", description = "Follow the RFCs to the letter, where real peers do not.")
    private boolean strict;

    @Option(
            names = "--keys",
            paramLabel = "DIR",
            description = "Authenticate and encrypt with DTLS, using this folder from 'forces keygen'.")
    private @Nullable Path keys;

    @Option(names = "--ipsec", description = "Accept only packets that the system's IPsec has authenticated.")
    private boolean ipsec;

    @Option(names = "--insecure", description = "Go beyond loopback with no authentication.")
    private boolean insecure;

    @Option(
            names = "--allow",
            paramLabel = "ID",
            split = ",",
            converter = IdConverter.class,
            description = "Refuse every peer but those with these ForCES IDs.")
    private Set<Integer> allowed = new HashSet<>();

    @Option(names = "--record", paramLabel = "FILE", description = "Write the SCTP packets to a pcap file.")
    private @Nullable Path recording;

    public TmlOptions toOptions() {
        return new TmlOptions(
                stack,
                strict,
                Optional.ofNullable(keys),
                ipsec,
                insecure,
                allowed,
                ports,
                Optional.ofNullable(recording));
    }

    /** Refuses a recording or another capture that could not be written, or would replace an input or each other. */
    public void checkCaptures(Collection<Path> others, Collection<Path> inputs) throws IOException {
        List<Path> outputs =
                Stream.concat(others.stream(), Stream.ofNullable(recording)).toList();
        if (outputs.contains(CaptureReader.STANDARD_INPUT)) {
            throw Failure.usage("an output cannot be named -; give a file, a named pipe or a device");
        }
        List<Path> read = inputs.stream()
                .map(input -> input.equals(CaptureReader.STANDARD_INPUT) ? Path.of("/dev/stdin") : input)
                .toList();
        Output.check(outputs, FileKind.CAPTURE, read);
    }

    public boolean strict() {
        return strict;
    }

    static final class StackConverter extends ParsingConverter<Stack> {
        StackConverter() {
            super(text -> switch (text.toLowerCase(Locale.ROOT)) {
                case "auto" -> Stack.AUTO;
                case "kernel" -> Stack.KERNEL;
                case "udp" -> Stack.UDP;
                case "tcp" -> Stack.TCP;
                default -> throw new IllegalArgumentException("'" + text + "' is not auto, kernel or udp");
            });
        }
    }

    static final class PortsConverter extends ParsingConverter<SctpPorts> {
        PortsConverter() {
            super(SctpPorts::parse);
        }
    }
}
