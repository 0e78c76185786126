package org.linkwork.dsl.ide.internal.navigate;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.TextRegion;
import org.linkwork.core.schema.Head;
import org.linkwork.dsl.ide.internal.OutlineNode;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Sort;
import org.linkwork.dsl.ide.internal.structure.Part;
import org.linkwork.dsl.ide.internal.structure.Schemas;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;

/** The outline of a text. It comes from the parts, and so holds steady while a line is half typed. */
public final class Outline {
    private static final int LONGEST_DETAIL = 60;

    private final String text;

    private Outline(String text) {
        this.text = text;
    }

    public static List<OutlineNode> of(Snapshot snapshot) {
        return new Outline(snapshot.text()).nodes(snapshot.parts());
    }

    /** An element's properties are left out; a model's own are shown. */
    private List<OutlineNode> nodes(Part owner) {
        return owner.children().stream()
                .filter(part -> part.first().startsMember() && (owner.isModel() || !part.isProperty()))
                .map(this::node)
                .toList();
    }

    private OutlineNode node(Part part) {
        Sort sort = sort(part);
        Optional<Lexeme> name = part.name().filter(any -> !part.isCheck() && declares(part));
        Lexeme title = name.orElse(part.first());
        String lead = title == part.first() || sort == Sort.PARAMETER || sort == Sort.RESULT
                ? ""
                : text.substring(part.start(), title.start());
        String rest = text.substring(title.end(), Math.max(title.end(), part.headerEnd()));
        return new OutlineNode(
                title.text(),
                shortened(lead + rest),
                sort,
                new TextRegion(part.start(), part.end() - part.start()),
                new TextRegion(title.start(), title.end() - title.start()),
                nodes(part));
    }

    private boolean declares(Part part) {
        return !part.isElement()
                || part.model()
                        .flatMap(Schemas::kind)
                        .flatMap(kind -> Schemas.of(part, kind))
                        .map(schema -> schema.head() instanceof Head.Name)
                        .orElse(true);
    }

    private static Sort sort(Part part) {
        if (part.first().role() != Role.KEYWORD) {
            return part.isModel() ? Sort.MODEL : part.isProperty() ? Sort.PROPERTY : Sort.ELEMENT;
        }
        return switch (part.word()) {
            case "import" -> Sort.FILE;
            case "param" -> Sort.PARAMETER;
            case "output" -> Sort.RESULT;
            case "place" -> Sort.MODEL;
            case "join" -> Sort.ELEMENT;
            default -> Sort.CHECK;
        };
    }

    private static String shortened(String detail) {
        String line = detail.strip().replaceAll("\\s+", " ");
        return line.length() > LONGEST_DETAIL ? line.substring(0, LONGEST_DETAIL) + "…" : line;
    }
}
