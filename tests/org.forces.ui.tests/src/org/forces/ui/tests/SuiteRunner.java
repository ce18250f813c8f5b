package org.forces.ui.tests;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.ui.IStartup;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Runs this bundle's tests in the started product, off the UI thread, and then ends the process. */
public final class SuiteRunner implements IStartup {
    @Override
    public void earlyStartup() {
        Thread.ofPlatform().name("ui-tests").start(() -> {
            boolean passed = false;
            try {
                passed = runTests(Pattern.compile(System.getProperty("forces.uitests")));
                if (passed) {
                    Files.createFile(Path.of(System.getProperty("forces.uitests.passed")));
                }
            } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError e) {
                e.printStackTrace();
            }
            System.exit(passed ? 0 : 1);
        });
    }

    private static boolean runTests(Pattern wanted) throws ClassNotFoundException {
        Thread.currentThread().setContextClassLoader(SuiteRunner.class.getClassLoader());
        LauncherConfig config = LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .addTestEngines(new JupiterTestEngine())
                .build();
        SummaryGeneratingListener summary = new SummaryGeneratingListener();
        LauncherFactory.create(config)
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(testClasses(wanted))
                                .configurationParameter("junit.jupiter.execution.timeout.default", "240 s")
                                .build(),
                        summary,
                        new Progress());

        TestExecutionSummary result = summary.getSummary();
        result.printFailuresTo(new PrintWriter(System.out, true), 25);
        System.out.printf(
                "UI: %d passed, %d failed, %d skipped%n",
                result.getTestsSucceededCount(),
                result.getTotalFailureCount(),
                result.getTestsAbortedCount() + result.getTestsSkippedCount());
        return result.getTotalFailureCount() == 0 && result.getTestsSucceededCount() > 0;
    }

    private static List<ClassSelector> testClasses(Pattern wanted) throws ClassNotFoundException {
        BundleWiring wiring = FrameworkUtil.getBundle(SuiteRunner.class).adapt(BundleWiring.class);
        int ownAndBelow = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        List<ClassSelector> classes = new ArrayList<>();
        for (String file : new TreeSet<>(wiring.listResources("/", "*Test.class", ownAndBelow))) {
            String name = file.replaceFirst("\\.class$", "").replace('/', '.');
            if (wanted.matcher(name).find()) {
                classes.add(DiscoverySelectors.selectClass(Class.forName(name)));
            }
        }
        return classes;
    }

    private static final class Progress implements TestExecutionListener {
        private long started;

        @Override
        public void executionStarted(TestIdentifier test) {
            started = System.nanoTime();
        }

        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (test.isTest()) {
                System.out.printf(
                        "%s %s (%.1f s)%n",
                        result.getStatus(), test.getDisplayName(), (System.nanoTime() - started) / 1e9);
            }
        }
    }
}
