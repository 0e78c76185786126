package org.linkwork.dsl.ide.internal.complete;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.xtext.util.TextRegion;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.dsl.ide.internal.Description;
import org.linkwork.dsl.ide.internal.Sort;
import org.linkwork.dsl.ide.internal.Texts;
import org.linkwork.dsl.ide.internal.structure.Part;
import org.linkwork.dsl.ide.internal.structure.Schemas;
import org.linkwork.dsl.ide.internal.structure.Skeleton;
import org.linkwork.dsl.ide.internal.structure.Spot;
import org.linkwork.dsl.internal.Catalogue;
import org.linkwork.dsl.internal.scope.Placements;
import org.linkwork.dsl.internal.syntax.Lexeme;

/** What can start a line: a model, a property that is not yet given, an element or a statement. */
final class MemberProposals {
    private final Spot spot;
    private final Proposals proposals;
    private final Part owner;
    private final DisplayUnits units;

    MemberProposals(Spot spot, Proposals proposals) {
        this.spot = spot;
        this.proposals = proposals;
        owner = spot.part().parent();
        units = spot.around().units();
    }

    void add() {
        if (owner.isRoot()) {
            Catalogue.kinds().forEach(this::model);
            List.of("import", "param").forEach(proposals::keyword);
            return;
        }
        Optional<ElementSchema> schema = spot.around().schema(owner);
        List<Property<?>> lacking = schema.stream()
                .flatMap(known -> known.properties().stream())
                .filter(property -> !isGiven(property.name(), Part::isProperty))
                .toList();
        lacking.stream()
                .filter(property -> property.isRequired() || !owner.isModel())
                .forEach(this::property);
        if (!spot.part().isProperty()) {
            schema.stream()
                    .flatMap(known -> known.children().stream())
                    .filter(child -> !child.single() || !isGiven(child.kind(), Part::isElement))
                    .forEach(this::element);
        }
        lacking.forEach(this::property);
        if (!spot.part().isProperty()) {
            statements().forEach(proposals::keyword);
        }
    }

    private List<String> statements() {
        if (!owner.isModel()) {
            return owner.is("place") ? List.of("join") : List.of();
        }
        List<String> common = List.of("param", "output", "require", "expect");
        return owner.word().equals(Placements.KIND)
                ? Stream.concat(common.stream(), Stream.of("place")).toList()
                : common;
    }

    private boolean isGiven(String word, Predicate<Part> sort) {
        return owner.children().stream()
                .anyMatch(member -> member != spot.part()
                        && sort.test(member)
                        && member.word().equals(word));
    }

    private void property(Property<?> property) {
        String detail = property.type().describe() + (property.isRequired() ? ", required" : "");
        proposals.add(
                Sort.PROPERTY,
                property.name(),
                detail,
                Schemas.describe(property),
                new Skeleton(units).add(property.name() + " = "));
    }

    private void element(ElementSchema schema) {
        Skeleton skeleton = new Skeleton(units).element(schema);
        String form = skeleton.text().substring(schema.kind().length()).strip();
        proposals.add(Sort.ELEMENT, schema.kind(), form, Schemas.describe(skeleton.text(), schema), skeleton);
    }

    private void model(MachineKind kind) {
        Description description = Schemas.describe(kind.title(), kind.schema());
        proposals.add(Sort.KEYWORD, kind.title(), "", description, new Skeleton(units).add(kind.title() + " "));
        if (!proposals.isAtEnd()) {
            return;
        }
        String template = kind.template()
                .strip()
                .replace("\n", Texts.lineSeparator(spot.around().snapshot().text()));
        Lexeme name = Part.of(template).children().stream()
                .filter(part ->
                        part.isModel() && part.word().equals(kind.schema().kind()))
                .reduce((earlier, later) -> later)
                .flatMap(Part::name)
                .orElseThrow();
        proposals.add(
                Sort.TEMPLATE,
                kind.title(),
                "a whole example",
                new Description(
                        kind.title(),
                        kind.schema().meaning(),
                        kind.template().lines().toList()),
                template,
                List.of(new TextRegion(name.start(), name.text().length())));
    }
}
