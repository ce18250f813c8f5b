package org.forces.ui.build;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;

/** Marks a project whose designs, profiles and libraries the builder checks. */
public final class Nature implements IProjectNature {
    public static final String ID = "org.forces.ui.nature";

    private static final String BUILDER = "org.forces.ui.builder";

    private @Nullable IProject project;

    /** Keeps the project's other natures. */
    public static void addTo(IProject project) throws CoreException {
        IProjectDescription description = project.getDescription();
        if (!description.hasNature(ID)) {
            description.setNatureIds(Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
    }

    private void setBuilder(boolean present) throws CoreException {
        IProject target = project;
        if (target == null) {
            return;
        }
        IProjectDescription description = target.getDescription();
        List<ICommand> builders = new ArrayList<>(List.of(description.getBuildSpec()));
        builders.removeIf(builder -> builder.getBuilderName().equals(BUILDER));
        if (present) {
            ICommand builder = description.newCommand();
            builder.setBuilderName(BUILDER);
            builders.add(builder);
        }
        description.setBuildSpec(builders.toArray(ICommand[]::new));
        target.setDescription(description, null);
    }

    @Override
    public @Nullable IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject owner) {
        project = owner;
    }
}
