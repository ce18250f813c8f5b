package org.forces.ui.build;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.forces.ui.Ui;
import org.forces.ui.project.Workspace;
import org.forces.validation.Fix;
import org.forces.validation.Problem;

/** Problems as workspace markers. */
public final class Markers {
    public static final String TYPE = "org.forces.ui.problem";
    public static final String CODE = "code";
    /** The name of the LFB to mark; empty for a problem of the whole file. */
    public static final String LFB = "lfb";
    /** The labels of the quick fixes, one on each line. */
    static final String FIXES = "fixes";

    /** The Problems view shows no more, and the workspace slows down under many thousands. */
    private static final int MOST_MARKERS = 1000;
    /** The workspace refuses attributes of 64 kB. */
    private static final int LONGEST_TEXT = 4000;

    private Markers() {}

    /** Makes these the file's markers, if they are still wanted once the workspace is free. Not on the UI thread. */
    public static void replace(IFile file, List<Problem> problems, BooleanSupplier wanted) {
        ICoreRunnable update = _ -> {
            if (file.exists() && wanted.getAsBoolean()) {
                update(file, problems);
            }
        };
        try {
            file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            if (file.exists()) {
                Ui.log(e);
            }
        }
    }

    /** Markers that still hold are kept, so that the Problems view keeps its selection. */
    private static void update(IFile file, List<Problem> problems) throws CoreException {
        Set<Map<String, Object>> missing = problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .limit(MOST_MARKERS)
                .map(problem -> attributes(file, problem))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (IMarker marker : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
            if (!missing.remove(new HashMap<>(marker.getAttributes()))) {
                marker.delete();
            }
        }
        for (Map<String, Object> attributes : missing) {
            file.createMarker(TYPE, attributes);
        }
    }

    private static Map<String, Object> attributes(IFile file, Problem problem) {
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
        attributes.put(IMarker.MESSAGE, message(problem));
        attributes.put(CODE, problem.code());
        attributes.put(LFB, cut(problem.lfb().orElse("")));
        attributes.put(FIXES, cut(problem.fixes().stream().map(Fix::label).collect(Collectors.joining("\n"))));
        if (!problem.file().equals(Workspace.path(file).toString())) {
            attributes.put(IMarker.LOCATION, cut(problem.origin().toString()));
        } else if (problem.line() > 0) {
            attributes.put(IMarker.LINE_NUMBER, problem.line());
        }
        return attributes;
    }

    static String message(Problem problem) {
        return cut(problem.message()) + " [" + problem.code() + "]";
    }

    private static String cut(String text) {
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text;
    }
}
