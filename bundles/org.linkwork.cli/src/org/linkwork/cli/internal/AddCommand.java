package org.linkwork.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.linkwork.packages.PackageInfo;
import org.linkwork.packages.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "add", description = "Add a package to the project in the current folder, or change its version.")
final class AddCommand extends ProjectCommand {
    @Parameters(
            paramLabel = "SOURCE",
            description = "A .mechpkg file, a project's folder, or a git URL with an optional #tag.")
    private String source;

    @Option(names = "--tag", paramLabel = "TAG", description = "The git tag (default: that of the highest version).")
    private String tag;

    @Mixin
    private ProjectChoice choice;

    @Override
    void work(Console console) throws IOException {
        Project project = choice.project();
        PackageInfo added = project.add(source, Optional.ofNullable(tag));
        console.say("Added " + added.title() + ". Its files are used with:");
        Path folder = project.folder(added);
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(ModelFiles::isModel)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .forEach(file -> console.say("  import \"" + added.name() + "/" + file + "\""));
        }
    }
}
