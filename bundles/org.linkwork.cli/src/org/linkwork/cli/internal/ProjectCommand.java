package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.linkwork.core.io.FileErrors;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.packages.PackageException;
import org.linkwork.packages.Project;

/** A command that reads or changes a project. */
abstract class ProjectCommand extends Subcommand {
    @Override
    final void run(Console console) {
        try {
            work(console);
        } catch (PackageException refusal) {
            console.refuse(refusal.getMessage());
        } catch (IOException failure) {
            String place = failure instanceof FileSystemException system ? system.getFile() + ": " : "cannot finish: ";
            console.refuse(place + FileErrors.cause(failure));
        }
    }

    abstract void work(Console console) throws IOException;

    static Project current() {
        return Project.around(Path.of(""))
                .orElseThrow(() -> new UsageException("there is no " + Project.MANIFEST
                        + " here or above; 'linkwork new .' makes this folder a project"));
    }
}
