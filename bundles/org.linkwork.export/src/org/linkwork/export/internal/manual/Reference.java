package org.linkwork.export.internal.manual;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.schema.MachineKind;

/**
 * The reference manual as Markdown, made from the schemas so that it cannot differ from the program.
 *
 * @param codes the diagnostics that any kind of model may get
 */
public record Reference(List<MachineKind> kinds, List<Code> codes) {
    /** The name of the page that lists the others. */
    public static final String INDEX = "README";

    private static final String DIAGNOSTICS = "diagnostics";

    private static final String HOW_TO_READ = """
            - A property with an empty default may be needed, or may stand in place of another. Its meaning or the
              method says which, and the error for too little or too much data names what to add or drop.
            - A run gives only the results that its data allows. A part in angle brackets stands for a name or a number
              of the model's: `<gear>.speed` may be `pinion.speed`, and `mode<n>` may be `mode1`.
            - A series is a function of an input, read as in `lift[60 deg]` or `lift.max`; see
              [the language](../language.md).
            - JSON and CSV are in the SI unit listed. Text, plots and drawings follow the model's own units.""";

    /** Each page by its name: the index, the diagnostics, and one for each word that opens a model. */
    public Map<String, String> pages() {
        Map<String, String> pages = new LinkedHashMap<>();
        pages.put(INDEX, index());
        pages.put(DIAGNOSTICS, diagnostics());
        kinds.stream()
                .collect(Collectors.groupingBy(kind -> kind.schema().kind(), LinkedHashMap::new, Collectors.toList()))
                .forEach((word, variants) -> pages.put(word, page(word, variants)));
        return pages;
    }

    private String index() {
        List<List<String>> rows = kinds.stream()
                .map(kind -> List.of(
                        "[" + kind.title() + "](" + kind.schema().kind() + ".md)",
                        kind.schema().meaning()))
                .toList();
        return new Markdown()
                .heading(1, "Reference")
                .block("Every kind of model, with its elements, properties, results, method and assumptions.\n"
                        + "Errors and warnings are listed under [diagnostics](diagnostics.md).\n"
                        + "These pages are made from the program's schemas by `linkwork reference -o docs/reference`.")
                .block(HOW_TO_READ)
                .table(List.of("kind", "what it is"), rows)
                .toString();
    }

    private String diagnostics() {
        Map<Code, Set<String>> givers = new LinkedHashMap<>();
        for (MachineKind kind : kinds) {
            kind.codes().forEach(code -> givers.computeIfAbsent(code, key -> new LinkedHashSet<>())
                    .add(kind.schema().kind()));
        }
        codes.forEach(code -> givers.put(code, Set.of("any")));
        List<List<String>> rows = givers.keySet().stream()
                .sorted(Comparator.comparing(Code::id))
                .map(code -> List.of(
                        Markdown.code(code.id()),
                        code.severity().word(),
                        String.join(", ", givers.get(code)),
                        code.meaning()))
                .toList();
        return new Markdown()
                .heading(1, "Diagnostics")
                .block("Codes are stable, so scripts may match on them. Only an error fails `linkwork check`.")
                .table(List.of("code", "severity", "kind of model", "meaning"), rows)
                .toString();
    }

    private static String page(String word, List<MachineKind> variants) {
        Markdown page = new Markdown();
        if (variants.size() > 1) {
            page.heading(1, word);
        }
        variants.forEach(kind -> new KindSection(page, kind, variants.size() > 1 ? 2 : 1).write());
        return page.toString();
    }
}
