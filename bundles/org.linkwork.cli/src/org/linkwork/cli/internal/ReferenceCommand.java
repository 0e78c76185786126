package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.linkwork.core.io.FileErrors;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.export.internal.manual.Reference;
import org.linkwork.packages.internal.write.Transaction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reference", description = "Print the properties, results and method of a kind of model.")
final class ReferenceCommand extends Subcommand {
    @Parameters(
            paramLabel = "TOPIC",
            arity = "0..1",
            description = "A kind, such as cam, or 'diagnostics'. With none, the kinds are listed.")
    private String topic = Reference.INDEX;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Write every page into this folder, as Markdown.")
    private Path folder;

    @Override
    void run(Console console) {
        Map<String, String> pages = new Reference(Mech.kinds(), Mech.codes()).pages();
        if (folder != null) {
            write(pages, console);
        } else if (pages.containsKey(topic)) {
            console.out().print(pages.get(topic));
        } else {
            throw new UsageException("there is no page on '" + topic + "'; 'linkwork reference' lists the kinds");
        }
    }

    private void write(Map<String, String> pages, Console console) {
        try (Transaction files = new Transaction()) {
            for (Map.Entry<String, String> page : pages.entrySet()) {
                files.write(
                        folder.resolve(page.getKey() + ".md"), page.getValue().getBytes(StandardCharsets.UTF_8));
            }
            files.commit();
        } catch (IOException failure) {
            console.refuse(FileErrors.cause(failure));
        }
    }
}
