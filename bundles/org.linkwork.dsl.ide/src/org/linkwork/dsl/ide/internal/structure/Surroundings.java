package org.linkwork.dsl.ide.internal.structure;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.quantity.UnitException;
import org.linkwork.core.quantity.Units;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Series;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.internal.Document;
import org.linkwork.dsl.internal.scope.Imports;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;
import org.linkwork.dsl.internal.value.Datum;
import org.linkwork.dsl.internal.value.Selectors;
import org.linkwork.dsl.mech.ModelDecl;
import org.linkwork.dsl.mech.ParamDecl;

/** What can be seen from one part of a text, which may be broken. For use on one thread. */
public final class Surroundings {
    private final Snapshot snapshot;
    private final Optional<Part> model;
    private final Supplier<Document> repaired;
    private final boolean isBeingTyped;

    private Surroundings(Snapshot snapshot, Part part, boolean isBeingTyped) {
        this.snapshot = snapshot;
        this.isBeingTyped = isBeingTyped;
        model = part.model();
        repaired = Suppliers.memoize(
                () -> snapshot.withText(Repair.of(snapshot.text(), snapshot.parts(), isBeingTyped ? part : null))
                        .parse());
    }

    /** The token that holds the character at an offset. */
    public static Optional<Spot> at(Snapshot snapshot, int offset) {
        return spot(snapshot, offset, false);
    }

    /** The same for a token that is being typed, whose part then counts for nothing. */
    public static Optional<Spot> typing(Snapshot snapshot, int offset) {
        return spot(snapshot, offset, true);
    }

    /** The names and dots with which the tokens end. */
    public static String pathEnding(List<Lexeme> tokens) {
        int last = tokens.size() - 1;
        if (last < 0 || tokens.get(last).role() != Role.ID) {
            return "";
        }
        boolean goesOn = last > 0 && tokens.get(last - 1).is(".");
        return (goesOn ? pathEnding(tokens.subList(0, last - 1)) + "." : "")
                + tokens.get(last).text();
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** The name of the model around; empty outside one. */
    public String modelName() {
        return model.map(Part::nameText).orElse("");
    }

    public Optional<MachineKind> kind() {
        return model.flatMap(Schemas::kind).or(() -> model(modelName()).flatMap(Models::kind));
    }

    public Optional<ElementSchema> schema(Part part) {
        return kind().flatMap(kind -> Schemas.of(part, kind));
    }

    public Optional<Property<?>> property(Part part) {
        return schema(part.parent()).flatMap(schema -> schema.property(part.word()));
    }

    /** The file's models and the imported ones, by name. */
    public Map<String, ModelDecl> models() {
        return Imports.of(repaired.get().root()).models();
    }

    public Optional<ModelDecl> model(String name) {
        return Optional.ofNullable(models().get(name));
    }

    /** The parameters that a formula here can use, innermost first. */
    public List<ParamDecl> parameters() {
        return Stream.concat(
                        parametersOf(modelName()).stream(),
                        Imports.of(repaired.get().root()).params().stream())
                .toList();
    }

    public List<ParamDecl> parametersOf(String modelName) {
        return model(modelName)
                .map(found -> Models.allMembers(found, ParamDecl.class))
                .orElse(List.of());
    }

    /** The value of a parameter as a model sees it, if it has one. */
    public Optional<Result> valueOf(ParamDecl parameter, String modelName) {
        boolean isTakenOver = Models.around(parameter)
                .filter(own -> !own.getName().equals(modelName))
                .isPresent();
        Optional<Result> given = Optional.of(modelName).filter(name -> isTakenOver).flatMap(this::study).stream()
                .flatMap(study -> study.parameters().stream())
                .filter(known -> known.name().equals(parameter.getName()))
                .<Result>map(
                        known -> new Result.Scalar(ResultKey.number(known.name(), known.measure(), ""), known.value()))
                .findFirst();
        return given.or(() -> repaired.get().valueOf(parameter));
    }

    /** This may run analyses. */
    public Optional<Study> study(String modelName) {
        boolean isChecked = !isBeingTyped && snapshot.outcome().isReadable();
        List<Study> studies =
                isChecked ? snapshot.outcome().studies() : repaired.get().studies();
        return studies.stream().filter(study -> study.name().equals(modelName)).findFirst();
    }

    /** A result of the model around or, behind a model's name, of that model. */
    public Optional<Result> result(String path) {
        int dot = path.indexOf('.');
        return study(modelName())
                .flatMap(study -> study.find(path))
                .or(() -> dot < 0
                        ? Optional.empty()
                        : study(path.substring(0, dot)).flatMap(other -> other.find(path.substring(dot + 1))));
    }

    /** The value of a series' name followed by a dot and a word such as {@code max}. */
    public Optional<Result> statistic(String path) {
        int dot = path.lastIndexOf('.');
        String word = path.substring(dot + 1);
        if (dot < 0
                || !Selectors.OF_SERIES.containsKey(word)
                || !(result(path.substring(0, dot)).orElse(null) instanceof Series series)) {
            return Optional.empty();
        }
        Datum.Amount amount = (Datum.Amount) Selectors.select(Datum.Varying.of(series), word);
        ResultKey key = ResultKey.number(path, amount.measure(), Selectors.OF_SERIES.get(word));
        boolean isOfSeries = amount.measure().equals(series.key().measure());
        return Optional.of(
                new Result.Scalar(isOfSeries ? key.shownIn(series.key().fixedUnit()) : key, amount.si()));
    }

    /** The units that the file is written in. */
    public DisplayUnits units() {
        return new DisplayUnits(snapshot.parts()
                .descendants()
                .flatMap(part -> part.tokens().stream())
                .flatMap(token -> unit(token).stream())
                .toList());
    }

    public static Optional<Unit> unit(Lexeme token) {
        try {
            return token.role() == Role.UNIT ? Optional.of(Units.of(token.text())) : Optional.empty();
        } catch (UnitException unknown) {
            return Optional.empty();
        }
    }

    Optional<Measure> parameterMeasure(String modelName, String name) {
        return measure(parametersOf(modelName), name, modelName);
    }

    /** What the operand with which the tokens end measures. */
    Optional<Measure> measureOf(List<Lexeme> tokens) {
        int end = tokens.size();
        if (tokens.get(end - 1).is("]")) {
            end = IntStream.range(0, end)
                    .filter(i -> tokens.get(i).is("["))
                    .max()
                    .orElse(0);
        }
        String path = pathEnding(tokens.subList(0, end));
        if (path.isEmpty()) {
            return unit(tokens.get(tokens.size() - 1)).map(unit -> Measure.derived(unit.dimension()));
        }
        return measure(parameters(), path, modelName()).or(() -> result(path)
                .or(() -> statistic(path))
                .filter(found -> found instanceof Series || found instanceof Result.Scalar)
                .map(found -> found.key().measure()));
    }

    /** What the input measures, of the series with which the tokens end. */
    Optional<Measure> inputOf(List<Lexeme> tokens) {
        return result(pathEnding(tokens))
                .map(found -> found instanceof Series series ? series.domain().measure() : null);
    }

    private Optional<Measure> measure(List<ParamDecl> parameters, String name, String modelName) {
        return parameters.stream()
                .filter(parameter -> parameter.getName().equals(name))
                .findFirst()
                .flatMap(parameter -> valueOf(parameter, modelName))
                .map(value -> value instanceof Result.Scalar ? value.key().measure() : null);
    }

    private static Optional<Spot> spot(Snapshot snapshot, int offset, boolean isBeingTyped) {
        return snapshot.parts()
                .partAt(offset)
                .map(part -> new Spot(
                        part, part.tokenAt(offset).orElseThrow(), new Surroundings(snapshot, part, isBeingTyped)));
    }
}
