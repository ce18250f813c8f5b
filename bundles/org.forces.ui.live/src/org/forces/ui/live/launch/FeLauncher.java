package org.forces.ui.live.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.eclipse.debug.core.model.RuntimeProcess;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.forces.ce.CeException;
import org.forces.ce.Controller;
import org.forces.ce.launch.FeProcess;
import org.forces.tml.ForcesIds;
import org.forces.ui.Icons;
import org.forces.ui.Ui;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.live.fleet.JobProgress;
import org.forces.ui.live.fleet.Launched;

/** Starts a Java FE for a launch configuration, and returns when it has associated. On a worker thread. */
public final class FeLauncher implements ILaunchConfigurationDelegate {
    private static final String FE_ID = "org.forces.ui.live.feId";
    private static final Duration START_LIMIT = Duration.ofSeconds(90);

    /** Launches a configuration and gives its FE. */
    public static Fe start(ILaunchConfiguration configuration, IProgressMonitor monitor) throws CoreException {
        String id = configuration
                .launch(ILaunchManager.RUN_MODE, monitor, false, true)
                .getAttribute(FE_ID);
        return Fleet.get().all().stream()
                .filter(fe ->
                        fe.launched().isPresent() && Integer.toString(fe.id()).equals(id))
                .findFirst()
                .orElseThrow(() -> new CoreException(Status.error("the FE was stopped while it started")));
    }

    /** The stored configuration of this name, or a new one. */
    public static ILaunchConfigurationWorkingCopy configuration(String wantedName) throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(FeSetup.TYPE);
        String name = wantedName.replaceAll("[\\\\/:*?\"<>|@&\\p{Cc}]", "_");
        for (ILaunchConfiguration stored : manager.getLaunchConfigurations(type)) {
            if (stored.getName().equals(name)) {
                return stored.getWorkingCopy();
            }
        }
        return type.newInstance(null, name);
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        FeSetup setup = FeSetup.of(configuration);
        try {
            for (Path output : setup.outputs().values()) {
                Files.createDirectories(output.toAbsolutePath().getParent());
            }
            Controller controller = Fleet.get().local();
            Fe fe = spawn(configuration.getName(), setup, controller, launch);
            try {
                FeProcess process = fe.launched().orElseThrow().process();
                fe.associate(process.await(controller, List.of(fe.id()), START_LIMIT, new JobProgress(monitor))
                        .getFirst());
            } catch (CeException e) {
                Ui.later(() -> Fleet.get().remove(fe));
                throw e;
            }
        } catch (IOException | InvalidPathException e) {
            throw new CoreException(monitor.isCanceled() ? Status.CANCEL_STATUS : Status.error(Ui.reason(e)));
        }
    }

    private static Fe spawn(String name, FeSetup setup, Controller controller, ILaunch launch) throws CeException {
        int id = Fleet.get().freeId();
        List<String> arguments = new ArrayList<>(List.of("--id", Integer.toString(id)));
        arguments.addAll(controller.transport().feArguments());
        arguments.addAll(setup.arguments());
        MessageConsole console = new MessageConsole(ForcesIds.name(id) + ": " + name, Icons.FE.descriptor());
        console.setWaterMarks(400_000, 500_000);
        MessageConsoleStream log = console.newMessageStream();
        log.println("forces fe " + DebugPlugin.renderArguments(arguments.toArray(String[]::new), null));
        String classPath =
                FeClassPath.entries().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        FeProcess process = FeProcess.start(classPath, arguments, log::println);

        IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
        consoles.addConsoles(new IConsole[] {console});
        launch.setAttribute(FE_ID, Integer.toString(id));
        register(launch, process.process(), console.getName());
        Fe fe = new Fe(id, Optional.of(new Launched(name, setup, process, () -> {
            consoles.removeConsoles(new IConsole[] {console});
            DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
        })));
        Fleet.get().add(fe);
        process.process()
                .onExit()
                .thenAccept(ended -> Ui.later(() -> fe.ended("ended with exit code " + ended.exitValue())));
        return fe;
    }

    /** Lets the debug framework see and end the process, but not read its output, which goes to our console. */
    private static IProcess register(ILaunch launch, Process process, String label) {
        return new RuntimeProcess(launch, process, label, Map.of()) {
            @Override
            protected @Nullable IStreamsProxy createStreamsProxy() {
                return null;
            }
        };
    }
}
