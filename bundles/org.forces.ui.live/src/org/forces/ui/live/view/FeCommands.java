package org.forces.ui.live.view;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;
import org.forces.ui.live.deploy.Deploy;
import org.forces.ui.live.deploy.Import;
import org.forces.ui.live.deploy.Rollback;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.live.launch.FeLauncher;
import org.forces.ui.live.launch.FeSetup;
import org.forces.ui.live.launch.Run;
import org.forces.ui.live.remote.ListenDialog;
import org.forces.ui.live.remote.Management;
import org.forces.ui.live.trace.Tracer;

/** The commands of the FE menu. plugin.xml makes one handler for each, and names the command after a colon. */
public final class FeCommands extends AbstractHandler implements IExecutableExtension {
    private static final Set<String> NEED_AN_ASSOCIATION =
            Set.of("rollBack", "importDesign", "importProfile", "compare", "logLevel", "loadClass", "addCe");

    private static final String PLAIN = "Java FE";

    private final Runnable update = () -> setEnabled(null);
    private String name = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        name = String.valueOf(data);
        Fleet.get().addListener(update);
    }

    @Override
    public void setEnabled(@Nullable Object context) {
        Fleet fleet = Fleet.get();
        setBaseEnabled(
                switch (name) {
                    case "stop" -> !fleet.all().isEmpty();
                    case "stopListening" -> fleet.listeningOn().isPresent();
                    default ->
                        !NEED_AN_ASSOCIATION.contains(name)
                                || !fleet.associated().isEmpty();
                });
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        perform(name);
        return null;
    }

    static void perform(String command) {
        Optional<DesignDocument> design = Targets.design();
        switch (command) {
            case "run" -> design.ifPresent(document -> Run.start(document, Optional.empty()));
            case "runCapture" ->
                design.ifPresent(document -> Run.chooseCapture(document)
                        .ifPresent(file -> Run.start(document, Optional.of(file.toString()))));
            case "runGenerator" -> design.ifPresent(document -> Run.start(document, Optional.of(FeSetup.GENERATOR)));
            case "stop" -> Targets.some(Fleet.get().all(), "Stop").forEach(Run::stop);
            case "deploy" -> design.ifPresent(FeCommands::deploy);
            case "rollBack" -> Rollback.start(Targets.likely(Fleet.get().associated()));
            case "compare" ->
                design.ifPresent(document -> Targets.one("Show on the Diagram").ifPresent(fe -> fe.showOn(document)));
            case "trace" -> design.ifPresent(FeCommands::trace);
            case "importDesign" -> Targets.one("Import").ifPresent(Import::design);
            case "importProfile" -> Targets.one("Import").ifPresent(Import::profile);
            case "launch" ->
                Background.run(
                        "Launch a Java FE",
                        monitor ->
                                FeLauncher.start(FeLauncher.configuration(PLAIN).doSave(), monitor),
                        Fe::refresh);
            case "configurations" -> editConfiguration(design);
            case "listen" -> new ListenDialog().open();
            case "stopListening" ->
                Background.quiet("Closing the listener", Fleet.get()::stopListening)
                        .schedule();
            case "logLevel" -> Targets.one("Set Log Level").ifPresent(Management::setLogLevel);
            case "loadClass" -> Targets.one("Load a Class").ifPresent(Management::loadClass);
            case "addCe" -> Targets.one("Add a CE").ifPresent(Management::addCe);
            default -> throw new IllegalArgumentException("no command " + command);
        }
    }

    private static void editConfiguration(Optional<DesignDocument> design) {
        try {
            ILaunchConfiguration shown =
                    (design.isPresent() ? Run.configurationOf(design.get()) : FeLauncher.configuration(PLAIN)).doSave();
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                    Ui.shell(), new StructuredSelection(shown), IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
        } catch (CoreException e) {
            Ui.refuse("Launch Configurations", Ui.reason(e));
        }
    }

    private static void deploy(DesignDocument document) {
        if (!Fleet.get().associated().isEmpty()) {
            Deploy.start(document, Targets.likely(Fleet.get().associated()));
            return;
        }
        switch (MessageDialog.open(
                MessageDialog.QUESTION,
                Ui.shell(),
                "Deploy",
                "No FE is associated with the Studio yet.",
                SWT.NONE,
                "Cancel",
                "Listen for FEs...",
                "Run on a Java FE")) {
            case 1 -> perform("listen");
            case 2 -> perform("run");
            default -> {}
        }
    }

    private static void trace(DesignDocument document) {
        List<Fe> running = Fleet.get().running(document.file());
        if (running.isEmpty()) {
            Ui.refuse("Trace a Packet", "Run or deploy the design first: a packet is traced through a running FE.");
        } else {
            Targets.some(running, "Trace a Packet").stream().findFirst().ifPresent(fe -> Tracer.start(document, fe));
        }
    }

    @Override
    public void dispose() {
        Fleet.get().removeListener(update);
    }
}
