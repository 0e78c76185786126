package org.linkwork.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.osgi.service.datalocation.Location;
import org.linkwork.core.io.FileErrors;

/** Keeps two programs from writing one workspace. */
final class WorkspaceLock {
    static final String ADVICE = "To work in another, start with 'linkwork workbench --workspace DIR'.";

    private WorkspaceLock() {}

    /** Locks the workspace until the program ends, or says why it cannot. */
    static Optional<String> take(Location workspace) {
        String name = "the workspace " + new File(workspace.getURL().getFile());
        try {
            return workspace.lock()
                    ? Optional.empty()
                    : Optional.of(name + " is in use by another Linkwork. Use that window, or close it first.");
        } catch (IOException failure) {
            return Optional.of(name + " cannot be written: " + FileErrors.cause(failure) + ".");
        }
    }
}
