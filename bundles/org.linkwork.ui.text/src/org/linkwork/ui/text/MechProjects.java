package org.linkwork.ui.text;

import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.linkwork.ui.text.internal.Plugin;

/** Projects whose .mech files are checked by the builder. */
public final class MechProjects {
    public static final String NATURE = Plugin.ID + ".nature";

    /** The type of the problem markers that the builder makes. */
    public static final String MARKER = Plugin.ID + ".problem";

    /** The marker attribute that holds the diagnostic's code. */
    public static final String CODE = "code";

    private MechProjects() {}

    /** Gives an open project the nature, and with it the builder, unless it has it. */
    public static void enable(IProject project, IProgressMonitor monitor) throws CoreException {
        if (!project.hasNature(NATURE)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(NATURE), Stream.of(description.getNatureIds()))
                    .toArray(String[]::new));
            project.setDescription(description, monitor);
        }
    }
}
