package org.linkwork.workbench.internal.create;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.api.Mech;
import org.linkwork.packages.Project;

/** The text that a new model starts from. */
record Template(String group, String title, String summary, String text) {
    static final Template EMPTY = new Template(
            "Templates",
            "empty mechanism",
            "Nothing yet: draw it with the palette, or type.",
            "mechanism Sketch {\n}\n");

    private static final String STANDARD = "std";
    private static final int FIGURES = 12;

    /** An empty mechanism, and one small model of every kind. */
    static List<Template> ofKinds() {
        Stream<Template> kinds = Mech.kinds().stream()
                .map(kind -> new Template(
                        EMPTY.group,
                        kind.title(),
                        kind.schema().meaning(),
                        kind.template().strip() + "\n"));
        return Stream.concat(Stream.of(EMPTY), kinds).toList();
    }

    /** A use of each model of the standard package. This analyses them, so keep it off the UI thread. */
    static List<Template> ofStandardPackage() throws IOException {
        Path folder = Project.resolver().folder(STANDARD, Path.of("")).orElseThrow();
        List<Template> templates = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".mech"))
                    .sorted()
                    .toList()) {
                for (Study study : Mech.standard().load(file).studies()) {
                    templates.add(use(STANDARD + "/" + file.getFileName(), study));
                }
            }
        }
        return templates;
    }

    /** A name for its file, without the ending. */
    String stem() {
        return equals(EMPTY)
                ? "sketch"
                : title.replaceAll("(?<=[a-z])(?=[A-Z])| ", "-").toLowerCase(Locale.ROOT);
    }

    private static Template use(String path, Study study) {
        String arguments = study.parameters().stream()
                .filter(parameter -> !parameter.isDerived())
                .map(parameter ->
                        "\n  " + parameter.name() + " = " + parameter.unit().format(parameter.value(), FIGURES))
                .collect(Collectors.joining(","));
        String opening = (study.kind() + " " + study.variant()).strip();
        String text = "import \"" + path + "\"\n\n" + opening + " My" + study.name() + " = " + study.name() + "("
                + (arguments.isEmpty() ? "" : arguments + "\n") + ")\n";
        return new Template("Standard package", study.name(), study.documentation(), text);
    }
}
