package org.linkwork.cli.internal;

import java.io.IOException;
import java.util.Optional;
import org.linkwork.packages.PackageInfo;
import picocli.CommandLine.Command;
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

    @Override
    void work(Console console) throws IOException {
        PackageInfo added = current().add(source, Optional.ofNullable(tag));
        console.say("Added " + added.title() + ". Use it with: import \"" + added.name() + "/FILE.mech\"");
    }
}
