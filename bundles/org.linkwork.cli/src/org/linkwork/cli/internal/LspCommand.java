package org.linkwork.cli.internal;

import org.linkwork.dsl.ide.MechLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Serves an editor. The protocol is bytes, so this takes the process's own streams rather than the console's. */
@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand extends Subcommand {
    @Option(names = "--stdio", description = "Accepted because editors pass it; there is no other transport.")
    boolean stdio;

    @Override
    void run(Console console) {
        try {
            if (!MechLanguageServer.serve(System.in, System.out)) {
                console.fail();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            console.fail();
        }
    }
}
