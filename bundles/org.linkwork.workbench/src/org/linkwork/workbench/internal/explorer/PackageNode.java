package org.linkwork.workbench.internal.explorer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.linkwork.core.io.FileErrors;
import org.linkwork.packages.PackageInfo;
import org.linkwork.packages.Project;

/** What the explorer shows of a project's packages. None is a resource, so none can be renamed, moved or deleted. */
public sealed interface PackageNode {
    String STANDARD = "std";

    IProject project();

    String label();

    default List<PackageNode> children() {
        return List.of();
    }

    /** The list of them all. */
    record All(IProject project) implements PackageNode {
        @Override
        public String label() {
            return "Packages";
        }

        @Override
        public List<PackageNode> children() {
            Path root = project.getLocation().toPath();
            List<PackageNode> nodes = new ArrayList<>();
            try {
                Path standard = Project.resolver().folder(STANDARD, root).orElseThrow();
                nodes.add(new Used(project, STANDARD, STANDARD + " (built in)", standard));
                Project opened = Project.open(root);
                for (PackageInfo used : opened.packages()) {
                    nodes.add(new Used(project, used.name(), used.title(), opened.folder(used)));
                }
            } catch (IOException failure) {
                nodes.add(new Fault(project, FileErrors.cause(failure)));
            }
            return nodes;
        }
    }

    /** One package, unpacked in {@code folder}. */
    record Used(IProject project, String name, String label, Path folder) implements PackageNode {
        @Override
        public List<PackageNode> children() {
            return new Entry(project, folder).children();
        }
    }

    /** A file or folder of a package. */
    record Entry(IProject project, Path path) implements PackageNode {
        @Override
        public String label() {
            return path.getFileName().toString();
        }

        @Override
        public List<PackageNode> children() {
            return Stream.ofNullable(path.toFile().listFiles())
                    .flatMap(Stream::of)
                    .sorted()
                    .<PackageNode>map(file -> new Entry(project, file.toPath()))
                    .toList();
        }
    }

    /** Why packages cannot be listed. */
    record Fault(IProject project, String label) implements PackageNode {}
}
