package org.linkwork.dsl.ide.internal.describe;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.schema.References;
import org.linkwork.dsl.ide.internal.Description;
import org.linkwork.dsl.ide.internal.Name;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.structure.Elements;
import org.linkwork.dsl.ide.internal.structure.Part;
import org.linkwork.dsl.ide.internal.structure.Schemas;
import org.linkwork.dsl.ide.internal.structure.Spot;
import org.linkwork.dsl.ide.internal.structure.Statements;
import org.linkwork.dsl.ide.internal.structure.Surroundings;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.value.Builtins;

/** What a hover says of the token under it: documentation and computed values. */
public final class Descriptions {
    public static final Description FRAME = new Description(References.FRAME, "The fixed link, which every model has.");

    public static final Description PI =
            new Description("pi", "The ratio of a circle's circumference to its diameter.");

    private final Spot spot;
    private final Part part;
    private final Surroundings around;

    private Descriptions(Spot spot) {
        this.spot = spot;
        part = spot.part();
        around = spot.around();
    }

    public static Optional<Description> at(Snapshot snapshot, int offset) {
        return Surroundings.at(snapshot, offset).flatMap(spot -> new Descriptions(spot).describe());
    }

    public static Description unit(Unit unit) {
        Measure measure = Measure.derived(unit.dimension());
        String size =
                ("1 " + unit.symbol() + " = " + Numbers.format(unit.factor(), 9) + " " + measure.siUnit()).strip();
        return new Description(
                unit.symbol(), "A unit of " + measure.name() + ".", unit.factor() == 1 ? List.of() : List.of(size));
    }

    private Optional<Description> describe() {
        Lexeme token = spot.token();
        return switch (token.role()) {
            case KIND -> part.isModel() ? model(part.nameText()).or(this::kind) : kind();
            case PROPERTY -> around.property(part).map(Schemas::describe);
            case UNIT -> Surroundings.unit(token).map(Descriptions::unit);
            case KEYWORD -> Optional.of(Statements.describe(token.text()).withFacts(verdict()));
            case ID, STRING ->
                around.snapshot()
                        .syntax()
                        .nameAt(token.start())
                        .flatMap(this::declared)
                        .or(this::undeclared);
            default -> Optional.empty();
        };
    }

    private Optional<Description> kind() {
        return around.schema(part).map(schema -> Schemas.describe(part.word(), schema));
    }

    private List<String> verdict() {
        if (!part.isCheck()) {
            return List.of();
        }
        return around.study(around.modelName()).stream()
                .flatMap(study -> study.verdicts().stream())
                .filter(verdict -> verdict.location().line()
                        == around.snapshot().lines().getPosition(part.start()).getLine() + 1)
                .map(verdict -> (verdict.holds() ? "holds" : "fails")
                        + (verdict.found().isEmpty() ? "" : ": " + verdict.found()))
                .toList();
    }

    private Optional<Description> declared(Name name) {
        return switch (name.sort()) {
            case FILE ->
                Optional.of(Declarations.file(
                        around.snapshot().project(), Path.of(name.declaration().file())));
            case MODEL -> model(name.text());
            case PARAMETER -> parameter(name.text());
            case ELEMENT -> element(name);
            default -> result();
        };
    }

    private Optional<Description> model(String name) {
        return around.model(name).map(model -> Declarations.model(model, around)
                .withFacts(around.study(name).map(Results::ofModel).orElse(List.of())));
    }

    /** An argument shows the value that the instance gives it. */
    private Optional<Description> parameter(String name) {
        boolean isArgument = spot.piece() == Spot.Piece.PARAMETER;
        String owner = isArgument && !part.isModel() ? Spot.base(part) : owner();
        return Stream.concat(around.parametersOf(owner).stream(), around.parameters().stream())
                .filter(parameter -> parameter.getName().equals(name))
                .findFirst()
                .map(parameter -> Declarations.parameter(parameter, owner, around));
    }

    private Optional<Description> element(Name name) {
        String owner = owner();
        String path = spot.qualifier() + name.text();
        String inOwner = owner.equals(around.modelName()) ? path : path.substring(owner.length() + 1);
        List<Elements.Named> known = owner.equals(around.modelName())
                ? Elements.around(new Spot(part, part.first(), around))
                : around.model(owner).map(Elements::of).orElse(List.of());
        return known.stream()
                .filter(element -> ("." + inOwner).endsWith("." + element.name()))
                .max(Comparator.comparingInt(element -> element.name().length()))
                .map(element -> new Description(
                        element.schema().kind() + " " + element.name(),
                        element.schema().meaning(),
                        around.study(owner)
                                .map(study -> Results.ofElement(study, element.name()))
                                .orElse(List.of())));
    }

    /** The model that a dotted name starts with, or else the one around. */
    private String owner() {
        String first = spot.qualifier().split("\\.", 2)[0];
        return around.model(first).isPresent() ? first : around.modelName();
    }

    private Optional<Description> undeclared() {
        String word = spot.token().text();
        if (spot.piece() != Spot.Piece.VALUE) {
            return word.equals(References.FRAME) ? Optional.of(FRAME) : kind();
        }
        return result().or(() -> Builtins.named(word)
                        .filter(builtin -> spot.qualifier().isEmpty())
                        .map(builtin -> new Description(builtin.form(), builtin.meaning())))
                .or(() -> Optional.of(PI).filter(pi -> word.equals("pi")))
                .or(() -> around.property(part).map(Schemas::describe));
    }

    /** The result that the path up to this token names or, failing that, the first that it goes on to. */
    private Optional<Description> result() {
        List<Lexeme> tokens = part.tokens();
        for (int end = tokens.indexOf(spot.token()); end < tokens.size(); end += 2) {
            String path = Surroundings.pathEnding(tokens.subList(0, end + 1));
            Optional<Description> found = around.result(path)
                    .or(() -> around.statistic(path))
                    .map(result -> new Description(
                            Results.line(result, around.units()), result.key().meaning()));
            if (found.isPresent()
                    || end + 1 == tokens.size()
                    || !tokens.get(end + 1).is(".")) {
                return found;
            }
        }
        return Optional.empty();
    }
}
