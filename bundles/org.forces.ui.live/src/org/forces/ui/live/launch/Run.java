package org.forces.ui.live.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IViewPart;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.DeployException;
import org.forces.ce.deploy.Plan;
import org.forces.ce.runtime.FeRuntime;
import org.forces.model.graph.Graph;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.build.ProblemsView;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.design.DesignEditor;
import org.forces.ui.live.deploy.Histories;
import org.forces.ui.live.deploy.Refusals;
import org.forces.ui.live.fleet.Blueprints;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.live.fleet.JobProgress;
import org.forces.ui.live.fleet.Launched;
import org.forces.ui.overlay.TracePosition;
import org.forces.ui.project.Workspace;
import org.forces.ui.widgets.FileChooser;
import org.forces.validation.Problem;
import org.forces.validation.Validator;

/** The Run button: launches an FE for a design or takes the one that it has, deploys, and lets the packets in. */
public final class Run {
    private static final String CAPTURES = "*.pcap;*.pcapng;*.cap;*.gz";

    private static final String TITLE = "Run";
    private static final String STARTING = "Starting an FE...";
    /** The latest run of each launch configuration, by its name. */
    private static final Map<String, Job> RUNS = new HashMap<>();

    private final DesignDocument document;
    private final Blueprint blueprint;
    private final ILaunchConfigurationWorkingCopy configuration;

    /** What this run last wrote in the diagram's status line, and what it puts back afterwards. UI thread. */
    private String shown = "";

    private String covered = "";

    private Run(DesignDocument document, Blueprint blueprint) throws CoreException {
        this.document = document;
        this.blueprint = blueprint;
        configuration = configurationOf(document);
    }

    /** The launch configuration that runs of a design use. It does not exist before the first. */
    public static ILaunchConfigurationWorkingCopy configurationOf(DesignDocument document) throws CoreException {
        return FeLauncher.configuration(
                document.file().getFullPath().makeRelative().toString().replace("/", " - "));
    }

    /** With no input given, it is the last run's, else a capture beside the design, else the user's choice. UI thread. */
    public static void start(DesignDocument document, Optional<String> input) {
        Blueprints.whenReady(document, TITLE, blueprint -> {
            List<Problem> errors = Validator.errors(document.problems());
            if (!errors.isEmpty()) {
                Ui.show(ProblemsView.ID, IViewPart.class);
                errors.getFirst()
                        .lfb()
                        .ifPresent(lfb ->
                                DesignEditor.of(Ui.page().getActiveEditor()).ifPresent(editor -> editor.reveal(lfb)));
                Ui.refuse(
                        TITLE,
                        "The design has " + (errors.size() == 1 ? "an error" : errors.size() + " errors. The first")
                                + ":\n\n" + errors.getFirst().message());
            } else if (Ports.input(blueprint.graph()).isEmpty()) {
                Ui.refuse(
                        TITLE,
                        "Packets have no way in. Add an EtherPHYCop, and link its EtherPHYOut to the first LFB.");
            } else {
                try {
                    new Run(document, blueprint).begin(input);
                } catch (CoreException e) {
                    Ui.refuse(TITLE, Ui.reason(e));
                }
            }
        });
    }

    /** Ends an FE. A run that is still using it is cancelled first, so that it does not report the loss. UI thread. */
    public static void stop(Fe fe) {
        fe.launched()
                .flatMap(how -> Optional.ofNullable(RUNS.remove(how.name())))
                .ifPresent(Job::cancel);
        Fleet.get().remove(fe);
    }

    public static Optional<Path> chooseCapture(DesignDocument document) {
        return FileChooser.open("Choose a Capture", CAPTURES, document.path().getParent());
    }

    /** The capture that is named after the design, or {@code traffic.pcap}. */
    public static Optional<Path> captureBeside(DesignDocument document) {
        return Stream.of(baseName(document) + ".pcap", "traffic.pcap")
                .map(document.path()::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static String baseName(DesignDocument document) {
        return document.file().getFullPath().removeFileExtension().lastSegment();
    }

    private void begin(Optional<String> given) throws CoreException {
        Job earlier = RUNS.get(configuration.getName());
        if (earlier != null && earlier.getState() != Job.NONE) {
            Ui.refuse(TITLE, "The last run of this design is still under way. Wait for it, or stop its FE.");
            return;
        }
        FeSetup last = FeSetup.of(configuration);
        Optional<String> input = given.or(() -> Optional.of(last.input())
                        .filter(text -> !text.isEmpty()
                                && last.capture().map(Files::exists).orElse(true)))
                .or(() -> captureBeside(document).map(Path::toString))
                .or(this::askForInput);
        if (input.isEmpty()) {
            return;
        }
        FeSetup setup = setup(input.get(), last);
        setup.writeTo(configuration);
        Optional<Fe> kept = stopOthers(setup);

        document.overlay().setErrors(Map.of());
        document.overlay().setWarning("");
        document.overlay().setTrace(TracePosition.NONE);
        if (kept.isEmpty()) {
            show(STARTING);
            covered = "";
        }
        RUNS.put(
                configuration.getName(),
                Background.run(
                        "Running " + document.file().getName(),
                        monitor -> {
                            try {
                                return run(kept, setup, monitor);
                            } finally {
                                Ui.later(this::finished);
                            }
                        },
                        Fe::refresh,
                        this::failed));
    }

    private void show(String step) {
        if (!document.overlay().status().equals(shown)) {
            covered = document.overlay().status();
        }
        shown = step;
        document.overlay().setStatus(step);
    }

    private void finished() {
        if (document.overlay().status().equals(shown)) {
            document.overlay().setStatus(covered);
        }
    }

    /** Also shows each step on the diagram, since an FE may compile for minutes. */
    private Progress onDiagram(Progress job) {
        return new Progress() {
            @Override
            public void report(String step, long done, long total) {
                job.report(step, done, total);
                Ui.later(() -> show(step));
            }

            @Override
            public boolean cancelled() {
                return job.cancelled();
            }
        };
    }

    private Optional<String> askForInput() {
        int choice = MessageDialog.open(
                MessageDialog.QUESTION,
                Ui.shell(),
                TITLE,
                "There is no capture beside this design. What should enter by port "
                        + Ports.input(blueprint.graph()).orElseThrow() + "?",
                SWT.NONE,
                "Cancel",
                "A Capture...",
                "Generated Traffic");
        return choice == 1
                ? chooseCapture(document).map(Path::toString)
                : Optional.of(FeSetup.GENERATOR).filter(_ -> choice == 2);
    }

    private FeSetup setup(String input, FeSetup last) {
        Graph graph = blueprint.graph();

        boolean stillAnInput = Ports.inputs(graph).mapToObj(Integer::toString).anyMatch(last.inputPort()::equals);
        return new FeSetup(
                input,
                stillAnInput
                        ? last.inputPort()
                        : Integer.toString(Ports.input(graph).orElseThrow()),
                Ports.outputs(graph).mapToObj(Integer::toString).collect(Collectors.joining(", ")),
                last.outputPrefix().isEmpty()
                        ? Workspace.path(document.file().getProject())
                                .resolve("output")
                                .resolve(baseName(document) + "-port")
                                .toString()
                        : last.outputPrefix(),
                blueprint
                        .design()
                        .profile()
                        .map(read -> read.graph().origin().file())
                        .orElse(""),
                last.options());
    }

    /** An FE's ports and limits are fixed when it starts, so one that was launched with others has to go. */
    private Optional<Fe> stopOthers(FeSetup setup) {
        List<Fe> own = Fleet.get().all().stream()
                .filter(fe -> fe.launched()
                        .filter(how -> how.name().equals(configuration.getName()) || wasRunFor(fe, how))
                        .isPresent())
                .toList();
        Optional<Fe> kept = own.stream()
                .filter(fe -> fe.isAssociated()
                        && fe.launched().orElseThrow().setup().equals(setup)
                        && isUnchanged(setup.profile(), fe))
                .findFirst();
        own.stream().filter(fe -> !kept.equals(Optional.of(fe))).forEach(Fleet.get()::remove);
        return kept;
    }

    /** As when the design has been renamed since. An FE that was launched by itself, and then deployed to, is not ours. */
    private boolean wasRunFor(Fe fe, Launched how) {
        return fe.design().equals(Optional.of(document.file()))
                && !how.setup().outputPrefix().isEmpty();
    }

    private static boolean isUnchanged(String profile, Fe fe) {
        Instant started = fe.launched()
                .flatMap(own -> own.process().process().info().startInstant())
                .orElse(Instant.MIN);
        return profile.isEmpty()
                || Instant.ofEpochMilli(Path.of(profile).toFile().lastModified())
                        .isBefore(started);
    }

    /** On a worker thread. */
    private Fe run(Optional<Fe> kept, FeSetup setup, IProgressMonitor monitor) throws CoreException, IOException {
        JobProgress progress = new JobProgress(monitor);
        ILaunchConfiguration saved = configuration.doSave();
        Fe fe = kept.isPresent() ? kept.get() : FeLauncher.start(saved, monitor);
        Histories.deploy(List.of(fe), List.of(Plan.of(fe.association(), blueprint, progress)), onDiagram(progress));
        fe.zeroCounts();
        Ui.later(() -> {
            finished();
            document.overlay().setTrace(TracePosition.NONE);
            fe.showOn(document);
        });
        if (setup.capture().isPresent()) {
            FeRuntime runtime =
                    new FeRuntime(fe.association(), blueprint.graph().catalog());
            runtime.play(progress);
            String warning = String.join("\n", runtime.playbackWarnings());
            Ui.later(() -> document.overlay().setWarning(warning));
            setup.outputs().values().forEach(Workspace::refreshSoon);
        }
        return fe;
    }

    private void failed(Exception failure) {
        if (failure instanceof DeployException refusal) {
            Refusals.show(document, refusal.problems());
        }
        Ui.refuse(TITLE, Ui.reason(failure));
    }
}
