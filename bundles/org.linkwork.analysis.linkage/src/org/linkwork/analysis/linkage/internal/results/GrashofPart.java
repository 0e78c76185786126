package org.linkwork.analysis.linkage.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linkwork.analysis.linkage.internal.grashof.FourBar;
import org.linkwork.analysis.linkage.internal.grashof.FourBarSearch;
import org.linkwork.analysis.linkage.internal.grashof.GrashofClass;
import org.linkwork.analysis.linkage.internal.grashof.SliderCrank;
import org.linkwork.analysis.linkage.internal.model.DrivenLinkage;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.report.ReportPart;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Lazy;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.report.Table;

/** Grashof's condition for each four-bar loop, and its counterpart for each slider-crank, with the working. */
public final class GrashofPart implements ReportPart {
    private static final List<String> CLASSES =
            Stream.of(GrashofClass.values()).map(GrashofClass::word).toList();
    private static final String CRANK_SLIDER = "crank-slider";
    private static final String ROCKER_SLIDER = "rocker-slider";
    private static final List<String> TYPES = Stream.concat(
                    FourBar.TYPES.stream(), Stream.of(CRANK_SLIDER, ROCKER_SLIDER))
            .toList();

    private static final ResultKey CLASS = ResultKey.word(
                    "grashof.class",
                    "Grashof's class of the main loop (the driven or first four-bar, or else the driven slider-crank): grashof, non-grashof or change-point.")
            .oneOf(CLASSES);
    private static final ResultKey TYPE = ResultKey.word(
                    "grashof.type",
                    "How the main loop moves: crank-rocker, double-crank or double-rocker; for a slider-crank, crank-slider or rocker-slider.")
            .oneOf(TYPES);
    private static final ResultKey INVERSION = ResultKey.word(
                    "grashof.fixing.<link>", "The type that the main four-bar loop would be with this link fixed.")
            .oneOf(FourBar.TYPES)
            .detail();
    private static final ResultKey TURNS = ResultKey.flag(
                    "grashof.turns.<link>", "Whether this link of the main loop can turn fully relative to the frame.")
            .detail();
    private static final ResultKey LOOP_CLASS = ResultKey.word(
                    "grashof.loop<n>.class",
                    "Grashof's class of each loop, numbered from 1 as in the table of Grashof's condition.")
            .oneOf(CLASSES)
            .detail();
    private static final ResultKey LOOP_TYPE = ResultKey.word(
                    "grashof.loop<n>.type",
                    "The type, such as crank-rocker, of each numbered loop that holds the frame.")
            .oneOf(TYPES)
            .detail();

    static final List<ResultKey> KEYS = List.of(CLASS, TYPE, INVERSION, TURNS, LOOP_CLASS, LOOP_TYPE);

    private final DrivenLinkage driven;
    private final Supplier<List<FourBar>> fourBars;

    public GrashofPart(DrivenLinkage driven) {
        this.driven = driven;
        fourBars = Lazy.of(() -> FourBarSearch.in(driven));
    }

    @Override
    public boolean mayHold(String name) {
        return name.startsWith("grashof.");
    }

    @Override
    public List<Result> results() {
        List<Result> results = new ArrayList<>();
        List<FourBar> loops = fourBars.get();
        List<SliderCrank> sliderCranks = SliderCrank.in(driven.linkage());
        Optional<SliderCrank> driving =
                sliderCranks.stream().filter(this::isDriving).findFirst();
        if (!loops.isEmpty() && (loops.get(0).isOnFrame() || driving.isEmpty())) {
            addMain(loops.get(0), results);
        } else if (driving.isPresent()) {
            SliderCrank first = driving.get();
            results.add(new Result.Word(CLASS, first.grashofClass().word()));
            results.add(new Result.Word(TYPE, type(first)));
            results.add(new Result.Flag(TURNS.of(first.crank().name()), first.turns()));
        }
        int number = 0;
        for (FourBar loop : loops) {
            addLoop(
                    ++number,
                    loop.grashofClass(),
                    loop.isOnFrame() ? Optional.of(loop.type(0)) : Optional.empty(),
                    results);
        }
        for (SliderCrank loop : sliderCranks) {
            addLoop(++number, loop.grashofClass(), Optional.of(type(loop)), results);
        }
        return results;
    }

    /** A slider-crank that only follows some other loop does not describe the mechanism. */
    private boolean isDriving(SliderCrank loop) {
        return driven.drives().isEmpty()
                || driven.linkage().links().size() <= 4
                || driven.coordinate(0).second() == loop.crank().index();
    }

    private static void addMain(FourBar loop, List<Result> results) {
        results.add(new Result.Word(CLASS, loop.grashofClass().word()));
        if (loop.isOnFrame()) {
            results.add(new Result.Word(TYPE, loop.type(0)));
        }
        for (int i = 0; i < loop.links().size(); i++) {
            String name = loop.links().get(i).name();
            results.add(new Result.Word(INVERSION.of(name), loop.type(i)));
            if (loop.isOnFrame() && i > 0) {
                results.add(new Result.Flag(TURNS.of(name), loop.turnsOn(i, 0)));
            }
        }
    }

    private static void addLoop(int number, GrashofClass found, Optional<String> type, List<Result> results) {
        results.add(new Result.Word(LOOP_CLASS.of(Integer.toString(number)), found.word()));
        type.ifPresent(word -> results.add(new Result.Word(LOOP_TYPE.of(Integer.toString(number)), word)));
    }

    private static String type(SliderCrank loop) {
        return loop.turns() ? CRANK_SLIDER : ROCKER_SLIDER;
    }

    @Override
    public List<String> notes() {
        return fourBars.get().size() < FourBarSearch.MOST_LOOPS
                ? List.of()
                : List.of(
                        "Grashof's condition is listed for the first " + FourBarSearch.MOST_LOOPS + " four-bar loops.");
    }

    @Override
    public List<Table> tables(OptionalDouble input) {
        List<Table> tables = new ArrayList<>();
        List<FourBar> loops = fourBars.get();
        boolean isHeadline = driven.drives().isEmpty();
        if (!loops.isEmpty()) {
            tables.add(conditions(loops, isHeadline));
            tables.add(inversions(loops, isHeadline && loops.size() == 1));
        }
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (SliderCrank loop : SliderCrank.in(driven.linkage())) {
            String name = loops.size() + rows.size() + 1 + ": " + loop.crank().name() + ", "
                    + loop.rod().name();
            rows.add(condition(name, loop.radius() + loop.offset(), loop.grashofClass(), loop.length(), type(loop)));
        }
        if (!rows.isEmpty()) {
            tables.add(new Table(
                    "Slider-crank condition",
                    List.of("loop", "crank + offset", "", "rod", "class", "type"),
                    rows,
                    isHeadline));
        }
        return tables;
    }

    private static Table conditions(List<FourBar> loops, boolean isHeadline) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (FourBar loop : loops) {
            String name = rows.size() + 1 + ": "
                    + loop.links().stream().map(Link::name).collect(Collectors.joining(", "));
            rows.add(condition(
                    name, loop.extremes(), loop.grashofClass(), loop.others(), loop.isOnFrame() ? loop.type(0) : ""));
        }
        return new Table(
                "Grashof's condition",
                List.of("loop", "shortest + longest", "", "other two", "class", "type"),
                rows,
                isHeadline);
    }

    private static List<Table.Cell> condition(String loop, double left, GrashofClass found, double right, String type) {
        return List.of(
                Table.Cell.of(loop),
                Table.Cell.of(left, Measure.LENGTH),
                Table.Cell.of(found.sign()),
                Table.Cell.of(right, Measure.LENGTH),
                Table.Cell.of(found.word()),
                Table.Cell.of(type));
    }

    private static Table inversions(List<FourBar> loops, boolean isHeadline) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (int number = 0; number < loops.size(); number++) {
            FourBar loop = loops.get(number);
            for (int i = 0; i < loop.links().size(); i++) {
                int fixed = i;
                List<String> turning = IntStream.range(0, 4)
                        .filter(link -> loop.turnsOn(link, fixed))
                        .mapToObj(link -> loop.links().get(link).name())
                        .toList();
                rows.add(List.of(
                        Table.Cell.of(number + 1, Measure.NUMBER),
                        Table.Cell.of(loop.links().get(i).name()),
                        Table.Cell.of(loop.lengths().get(i), Measure.LENGTH),
                        Table.Cell.of(loop.type(i)),
                        Table.Cell.of(turning.isEmpty() ? "none" : String.join(", ", turning))));
            }
        }
        return new Table(
                "Inversions", List.of("loop", "fixed link", "its length", "type", "turning fully"), rows, isHeadline);
    }
}
