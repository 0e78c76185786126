package org.linkwork.cli.internal;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** The launcher script starts the workbench itself. This lists it in the help, and explains a start without it. */
@Command(name = "workbench", description = "Open the desktop program.")
final class WorkbenchCommand extends Subcommand {
    @Unmatched
    List<String> arguments;

    @Override
    void run(Console console) {
        console.refuse("the workbench is started by the 'linkwork' launcher, not from this class path");
    }
}
