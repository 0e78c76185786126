package org.linkwork.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every subcommand shares. It throws UsageException for a request that cannot be met. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    @Override
    public final Integer call() throws IOException {
        Console console =
                new Console(spec.commandLine().getOut(), spec.commandLine().getErr());
        run(console);
        return console.status();
    }

    abstract void run(Console console) throws IOException;
}
