package org.forces.cli.fe;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.cli.Failure;
import org.forces.cli.transport.IdConverter;
import org.forces.cli.transport.TransportOptions;
import org.forces.engine.capture.CaptureReader;
import org.forces.engine.traffic.Generator;
import org.forces.fe.FeOptions;
import org.forces.fe.association.CeAddress;
import org.forces.fe.runtime.Media;
import org.forces.fe.runtime.PortSpec;
import org.forces.fe.subsidiary.CeTable;
import org.forces.io.TypedPaths;
import org.forces.model.files.FeProfile;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.schema.IntKind;
import org.forces.model.typed.Numbers;
import org.forces.protocol.Ids;
import org.forces.tml.Endpoint;
import org.forces.validation.FileValidator;
import org.forces.validation.Problem;
import org.forces.validation.Validator;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code forces fe} that a configuration file may hold too. */
final class FeFlags {
    private static final int MAX_COUNT = 4096;
    private static final int MAX_WORKERS = 1024;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "Threads that forward packets. Default: one for each core.")
    int workers = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--end-with-stdin",
            description = "End when standard input closes, as it does when the parent dies.")
    boolean endWithStdin;

    @Option(names = "--quiet", description = "Log only warnings and errors.")
    boolean quiet;

    @Option(
            names = "--id",
            paramLabel = "N",
            converter = IdConverter.class,
            description = "The FE's ID; 0 asks the CE for one.")
    private @Nullable Integer id;

    @Option(
            names = "--ce",
            paramLabel = "[ID@]HOST[:UDPPORT]",
            converter = CeConverter.class,
            description = "A CE. Further ones are backups, in order.")
    private List<CeAddress> ces = new ArrayList<>();

    @Option(names = "--hot-standby", description = "Associate with the backups before the master fails.")
    private boolean hotStandby;

    @Option(
            names = "--port",
            paramLabel = "N=MEDIUM",
            converter = PortConverter.class,
            description = "Port N is if:NAME, tap:NAME or generator[:OPTIONS], with " + Generator.OPTIONS + ".")
    private List<Numbered> ports = new ArrayList<>();

    @Option(
            names = "--in",
            paramLabel = "N=FILE",
            converter = PortConverter.class,
            description = "A capture that enters by port N when a CE starts playback; - is standard input.")
    private List<Numbered> inputs = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "N=FILE",
            converter = PortConverter.class,
            description = "The pcap file for what leaves by port N during playback.")
    private List<Numbered> outputs = new ArrayList<>();

    @Option(names = "--profile", paramLabel = "FILE", description = "Advertise and enforce this profile's limits.")
    private @Nullable Path profile;

    @Option(names = "--state", paramLabel = "DIR", description = "Keep the design here, and run it after a restart.")
    private @Nullable Path state;

    @Option(names = "--plugins", paramLabel = "DIR", description = "The jars from which a CE may load LFB classes.")
    private @Nullable Path plugins;

    @Option(names = "--count", paramLabel = "N", description = "Run N virtual FEs, with IDs from --id up.")
    private int count = 1;

    @Option(
            names = "--metrics",
            paramLabel = "[HOST:]PORT",
            description = "Serve counters to Prometheus at /metrics. Default host: loopback.")
    private @Nullable String metrics;

    @Mixin
    private final TransportOptions transport = new TransportOptions();

    /** A port's number and what is said of it. */
    record Numbered(int port, String text) {}

    /** @param config the file that they came from, which no output may replace */
    List<FeOptions> toOptions(Optional<Path> config) throws IOException {
        Integer first = id;
        if (first == null || ces.isEmpty()) {
            throw Failure.usage("an FE needs --id and --ce (see 'forces fe --help')");
        }
        Media media = new Media(
                byPort(ports, PortSpec::parse), byPort(inputs, TypedPaths::parse), byPort(outputs, TypedPaths::parse));
        require(count >= 1 && count <= MAX_COUNT, "--count is from 1 to " + MAX_COUNT);
        require(workers >= 1 && workers <= MAX_WORKERS, "--workers is from 1 to " + MAX_WORKERS);
        require(Ids.isFe(first) && Ids.isFe(first + count - 1), "an FE's ID is from 0 to 0x3fffffff");
        require(first != 0 || count == 1 && state == null, "--count and --state need an --id other than 0");
        require(count == 1 || media.equals(Media.NONE), "virtual FEs cannot share --port, --in or --out");
        require(
                !endWithStdin || !media.inputs().containsValue(CaptureReader.STANDARD_INPUT),
                "--end-with-stdin and --in N=- both need standard input");
        require(ces.size() <= CeTable.MAX_CES, "an FE has at most " + CeTable.MAX_CES + " CEs");
        require(
                ces.stream().filter(ce -> ce.id() != 0).collect(Collectors.groupingBy(CeAddress::id)).values().stream()
                        .allMatch(same -> same.size() == 1),
                "two CEs have the same ID");
        Optional<Path> pluginFolder = Optional.ofNullable(plugins);
        if (pluginFolder.isPresent() && !Files.isDirectory(pluginFolder.get())) {
            throw Failure.input(pluginFolder.get() + ": no such folder");
        }
        Path profileFile = profile;
        List<Path> read = new ArrayList<>(media.inputs().values());
        config.ifPresent(read::add);
        Optional.ofNullable(profileFile).ifPresent(read::add);
        transport.checkCaptures(media.outputs().values(), read);
        FeCapabilities capabilities = profileFile == null ? Profiles.javaFe() : checked(Profiles.read(profileFile));
        return IntStream.range(first, first + count)
                .mapToObj(each -> new FeOptions(
                        each,
                        List.copyOf(ces),
                        hotStandby,
                        transport.toOptions(),
                        capabilities,
                        Optional.ofNullable(state),
                        pluginFolder,
                        media))
                .toList();
    }

    Optional<InetSocketAddress> metricsAddress() throws IOException {
        String text = metrics;
        if (text == null) {
            return Optional.empty();
        }
        try {
            Endpoint endpoint = Endpoint.parse(text.contains(":") ? text : "127.0.0.1:" + text);
            InetAddress host = endpoint.resolve().getFirst();
            require(
                    host.isLoopbackAddress() || transport.toOptions().insecure(),
                    "metrics are not authenticated, so beyond loopback they need --insecure");
            return Optional.of(
                    new InetSocketAddress(host, endpoint.udpPort().orElseThrow(IllegalArgumentException::new)));
        } catch (IllegalArgumentException malformed) {
            throw Failure.usage("--metrics takes [HOST:]PORT, not '" + text + "'");
        }
    }

    private static FeCapabilities checked(FeProfile limits) {
        List<Problem> errors = Validator.errors(FileValidator.check(limits));
        if (!errors.isEmpty()) {
            throw Failure.input(errors.getFirst().toString());
        }
        return limits.capabilities();
    }

    private static <T> Map<Integer, T> byPort(List<Numbered> given, Function<String, T> parser) {
        Map<Integer, T> all = new LinkedHashMap<>();
        for (Numbered each : given) {
            require(!all.containsKey(each.port), "port " + Integer.toUnsignedString(each.port) + " is given twice");
            try {
                all.put(each.port, parser.apply(each.text));
            } catch (IllegalArgumentException malformed) {
                throw Failure.usage(String.valueOf(malformed.getMessage()));
            }
        }
        return all;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw Failure.usage(message);
        }
    }

    static final class CeConverter implements ITypeConverter<CeAddress> {
        @Override
        public CeAddress convert(@Nullable String text) {
            try {
                return CeAddress.parse(String.valueOf(text));
            } catch (IllegalArgumentException malformed) {
                throw new TypeConversionException(malformed.getMessage());
            }
        }
    }

    static final class PortConverter implements ITypeConverter<Numbered> {
        @Override
        public Numbered convert(@Nullable String text) {
            String[] parts = String.valueOf(text).split("=", 2);
            OptionalLong port = Numbers.parse(parts[0].strip(), IntKind.UINT32);
            if (parts.length < 2 || port.isEmpty() || parts[1].isBlank()) {
                throw new TypeConversionException("'" + text + "' does not start with a port's number and '='");
            }
            return new Numbered((int) port.getAsLong(), parts[1].strip());
        }
    }
}
