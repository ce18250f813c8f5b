package org.forces.cli.ce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.Association;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.History;
import org.forces.ce.deploy.Plan;
import org.forces.ce.launch.FeProcess;
import org.forces.ce.runtime.ArpResponder;
import org.forces.ce.runtime.FeRuntime;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.IntType;
import org.forces.model.typed.Notation;
import org.forces.model.value.ValueException;
import org.forces.protocol.Bytes;
import org.forces.tml.Channel;
import org.forces.validation.FileValidator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forces arp}. */
@Command(name = "arp", description = "Stay as an FE's CE, and answer the ARP requests that it redirects.")
public final class ArpCommand extends CeCommand {
    private static final int BACKLOG = 4096;
    private static final long POLL_MILLIS = 100;

    @Parameters(arity = "0..1", paramLabel = "DESIGN", description = "Deploy this design first.")
    private @Nullable Path design;

    @Option(
            names = "--address",
            required = true,
            paramLabel = "PORT=IPV4,MAC",
            description = "An address to answer for, such as 1=10.0.1.1,02:00:00:00:01:01.")
    private List<String> addresses = new ArrayList<>();

    @Option(
            names = "--in",
            paramLabel = "PORT=FILE",
            description = "In place of --fe: launch an FE for DESIGN, and play this capture.")
    private List<String> in = new ArrayList<>();

    @Option(names = "--fe", paramLabel = "N", description = "The FE's ID.")
    private @Nullable String fe;

    @Mixin
    private final Until until = new Until();

    @Mixin
    private final CeOptions ce = new CeOptions();

    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>(BACKLOG);

    @Override
    protected int run() throws IOException, InterruptedException {
        Map<ArpResponder.Binding, String> bindings = new LinkedHashMap<>();
        addresses.forEach(text -> bindings.put(binding(text), text));
        ArpResponder responder = new ArpResponder(
                List.copyOf(bindings.keySet()),
                binding -> answers.offer(Objects.requireNonNull(bindings.get(binding))));
        Path file = design;
        String feId = fe;
        if (file != null && feId == null && !in.isEmpty()) {
            launched(file, responder);
        } else if (feId != null && in.isEmpty()) {
            live(FeList.id(feId), responder);
        } else {
            throw Failure.usage("give either --fe N, or DESIGN and --in PORT=FILE");
        }
        return 0;
    }

    private void live(int feId, ArpResponder responder) throws IOException, InterruptedException {
        until.check(json);
        Path file = design;
        Optional<Blueprint> blueprint = file == null ? Optional.empty() : Optional.of(ce.read(file));
        try (Controller controller = ce.listen(responder)) {
            Association association = ce.await(controller, feId);
            if (blueprint.isPresent()) {
                History.standard().deploy(List.of(Plan.of(association, blueprint.get(), Progress.NONE)), Progress.NONE);
            }
            System.err.println("Answering ARP for " + association);
            until.start();
            long answered = 0;
            while (!until.isReached(answered)) {
                answered += report(POLL_MILLIS) ? 1 : 0;
            }
            print(JsonOutput.object().put("answered", answered));
        }
    }

    /** Redirects are not acknowledged, so after the capture's end it waits until they have ceased. */
    private void launched(Path file, ArpResponder responder) throws IOException, InterruptedException {
        Blueprint blueprint = ce.read(file);
        refuseErrors(FileValidator.check(blueprint.design()));
        try (Rehearsal rehearsal = ce.launch(blueprint, PortFiles.parse("--in", in))) {
            rehearsal.addListener(responder);
            Plan plan = rehearsal.deploy(blueprint, FeProcess.START);
            FeRuntime runtime = new FeRuntime(plan.fe(), blueprint.graph().catalog());
            runtime.play(Progress.NONE);
            long answered = 0;
            while (report(Channel.LP.lifetimeMillis())) {
                answered++;
            }
            CounterReport counters = CounterReport.read(plan, runtime.counters());
            counters.lines().forEach(this::say);
            print(counters.toJson().put("answered", answered));
        }
    }

    private boolean report(long waitMillis) throws InterruptedException {
        Optional<String> answer = Optional.ofNullable(answers.poll(waitMillis, TimeUnit.MILLISECONDS));
        answer.ifPresent(address -> say("Answered for " + address));
        return answer.isPresent();
    }

    private static ArpResponder.Binding binding(String text) {
        String[] parts = text.split("[=,]");
        try {
            if (parts.length == 3) {
                return new ArpResponder.Binding(
                        Notation.parse(IntType.UINT32, parts[0]).asInt(),
                        bytes("IPv4Addr", parts[1]),
                        bytes("IEEEMAC", parts[2]));
            }
        } catch (ValueException e) {
            throw Failure.usage("--address " + text + ": " + e.getMessage());
        }
        throw Failure.usage("--address needs PORT=IPV4,MAC, not '" + text + "'");
    }

    private static Bytes bytes(String type, String text) {
        return Bytes.wrap(
                Notation.parse(Catalog.builtIn().type(type).orElseThrow(), text).asBytes());
    }
}
