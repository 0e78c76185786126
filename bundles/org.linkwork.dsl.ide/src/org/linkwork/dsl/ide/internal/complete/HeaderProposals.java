package org.linkwork.dsl.ide.internal.complete;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Head;
import org.linkwork.core.schema.References;
import org.linkwork.dsl.ide.internal.Description;
import org.linkwork.dsl.ide.internal.Sort;
import org.linkwork.dsl.ide.internal.describe.Declarations;
import org.linkwork.dsl.ide.internal.describe.Descriptions;
import org.linkwork.dsl.ide.internal.structure.Elements;
import org.linkwork.dsl.ide.internal.structure.Elements.Named;
import org.linkwork.dsl.ide.internal.structure.Part;
import org.linkwork.dsl.ide.internal.structure.Schemas;
import org.linkwork.dsl.ide.internal.structure.Spot;
import org.linkwork.dsl.ide.internal.structure.Surroundings;
import org.linkwork.dsl.internal.Catalogue;
import org.linkwork.dsl.internal.scope.Placements;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.mech.ModelDecl;

/** What follows the first word of a part, short of a value: words, names of elements, models and their parameters. */
final class HeaderProposals {
    private final Spot spot;
    private final Part part;
    private final Surroundings around;
    private final Proposals proposals;

    HeaderProposals(Spot spot, Proposals proposals) {
        this.spot = spot;
        this.proposals = proposals;
        part = spot.part();
        around = spot.around();
    }

    /** The elements of some kinds, less what has been typed of a dotted name. */
    static void elements(Spot spot, List<Named> all, List<String> kinds, Proposals proposals) {
        String qualifier = spot.qualifier();
        for (Named element : all) {
            if (kinds.contains(element.schema().kind()) && element.name().startsWith(qualifier)) {
                String kind = element.schema().kind();
                Description description = new Description(
                        kind + " " + element.name(), element.schema().meaning());
                proposals.add(Sort.ELEMENT, element.name().substring(qualifier.length()), kind, description);
            }
        }
        if (qualifier.isEmpty() && kinds.contains(References.FRAME)) {
            proposals.add(Sort.ELEMENT, References.FRAME, "", Descriptions.FRAME);
        }
    }

    void add() {
        if (part.isElement()) {
            around.schema(part).ifPresent(this::element);
        } else if (spot.followsOperand()) {
            if (part.is("place") && spot.follows("=")) {
                proposals.keyword(spot.follows("for") ? "from" : "for");
            }
        } else if (spot.piece() == Spot.Piece.BASE) {
            bases();
        } else if (spot.piece() == Spot.Piece.PARAMETER) {
            parameters();
        } else if (part.is("join")) {
            List<Named> placed =
                    around.model(Spot.base(part.parent())).map(Elements::of).orElse(List.of());
            elements(spot, placed, ValueProposals.joinable(placed), proposals);
        } else if (part.isModel()) {
            Catalogue.kinds(part.word()).stream()
                    .filter(kind -> !kind.variant().isEmpty())
                    .forEach(kind -> proposals.add(
                            Sort.WORD, kind.variant(), "", Schemas.describe(kind.title(), kind.schema())));
        }
    }

    private void element(ElementSchema schema) {
        boolean isFirst = spot.before().size() == 1;
        if (isFirst && schema.head() instanceof Head.Word head) {
            head.words()
                    .forEach(word -> proposals.add(
                            Sort.WORD, word, "", new Description(schema.kind() + " " + word, schema.meaning())));
        }
        if (!spot.followsOperand()) {
            elements(spot, unused(Elements.around(spot)), spot.kindsDue(), proposals);
        }
        boolean isOpen = spot.follows("(") && !spot.follows(")");
        if (!isOpen && (spot.followsOperand() || isFirst && mayLackHead(schema.head()))) {
            if (schema.host().most() > 0 && !spot.follows("on")) {
                proposals.keyword("on");
            }
            schema.position().ifPresent(position -> proposals.keyword("at"));
        }
    }

    /** An element names another only once, and never itself. */
    private List<Named> unused(List<Named> elements) {
        List<Lexeme> tokens = part.tokens();
        Set<String> named = IntStream.rangeClosed(2, tokens.size())
                .mapToObj(end -> Surroundings.pathEnding(tokens.subList(0, end)))
                .collect(Collectors.toSet());
        return elements.stream()
                .filter(element -> !named.contains(element.name()))
                .toList();
    }

    private static boolean mayLackHead(Head head) {
        return head instanceof Head.None
                || head instanceof Head.Name name && name.optional()
                || head instanceof Head.Word word && word.optional()
                || head instanceof Head.Targets targets && targets.references().least() == 0;
    }

    private void bases() {
        String kind = part.isModel() ? part.word() : Placements.KIND;
        for (ModelDecl model : around.models().values()) {
            if (kind.equals(model.getKind()) && !model.getName().equals(around.modelName())) {
                proposals.add(Sort.MODEL, model.getName(), kind, Declarations.model(model, around));
            }
        }
    }

    private void parameters() {
        List<Lexeme> tokens = part.tokens();
        Set<String> given = IntStream.range(3, tokens.size())
                .filter(i -> tokens.get(i).is("="))
                .mapToObj(i -> tokens.get(i - 1).text())
                .collect(Collectors.toSet());
        String base = Spot.base(part);
        String sign = spot.precedes("=") ? "" : " = ";
        around.parametersOf(base).stream()
                .filter(parameter -> !given.contains(parameter.getName()))
                .forEach(parameter -> proposals.add(
                        Sort.PARAMETER,
                        parameter.getName(),
                        Declarations.value(parameter, base, around),
                        Declarations.parameter(parameter, base, around),
                        parameter.getName() + sign,
                        List.of()));
    }
}
