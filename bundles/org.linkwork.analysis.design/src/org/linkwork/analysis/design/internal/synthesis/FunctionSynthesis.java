package org.linkwork.analysis.design.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.quantity.Unit;

/** A function generator that is exact at three precision points in Chebyshev spacing. */
public final class FunctionSynthesis {
    private static final int SAMPLES = 120;
    private static final int STARTS_TRIED = 72;

    /** A rocker that strayed this many swings from its start would have to turn round and round. */
    private static final double WILDEST = 1e6;

    private final FunctionTask task;
    private final Unit unit;

    /** The precision points as fractions of the range of x, and the fractions of the range of y that they give. */
    private final double[] spacing = Freudenstein.chebyshev();

    private final double[] heights;
    private final double[] wanted;

    public FunctionSynthesis(FunctionTask task, Unit unit) {
        this.task = task;
        this.unit = unit;
        double first = y(0);
        double rise = y(1) - first;
        double[] gains = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> y((double) i / SAMPLES) - first)
                .toArray();
        double[] reaches = Arrays.stream(gains).map(Math::abs).sorted().toArray();
        if (Math.abs(rise) <= 1e-12 * reaches[SAMPLES / 2]) {
            throw new Unsolvable(
                    "the function has the same value at both ends, so the rocker's swing gives it no scale");
        }
        if (Math.max(reaches[SAMPLES], Math.abs(y(spacing[1]) - first)) > WILDEST * Math.abs(rise)) {
            throw new Unsolvable(
                    "between its ends the function goes far beyond its values there, as it does at a pole");
        }
        heights = Arrays.stream(spacing).map(at -> (y(at) - first) / rise).toArray();
        wanted = Arrays.stream(gains).map(gain -> gain / rise).toArray();
    }

    public Answer solve() {
        List<Generator> found = new ArrayList<>();
        for (double input : starts(task.input())) {
            for (double output : starts(task.output())) {
                Generator.of(task, heights, wanted, input, output).ifPresent(found::add);
            }
        }
        if (found.isEmpty()) {
            throw new Unsolvable("Freudenstein's equations have no single solution at these angles; change one");
        }
        boolean isFixed =
                task.input().start().isPresent() && task.output().start().isPresent();
        return found.stream()
                .filter(each -> (isFixed || each.coversRange()) && each.defect().isEmpty())
                .map(each -> Map.entry(demerit(each), each))
                .min(Map.Entry.comparingByKey())
                .map(best -> answer(best.getValue()))
                .orElseThrow(() -> new Unsolvable(
                        isFixed
                                ? "the four-bar for these angles ("
                                        + found.get(0).atFirstPoint().lengths(unit)
                                        + ") is rejected.\n  It has a "
                                        + found.get(0).defect().orElseThrow()
                                        + ".\n  Give the swings alone, and the starts are chosen for you."
                                : "every start tried gives a four-bar with a defect; try smaller swings"));
    }

    private double x(double fraction) {
        return task.from() + fraction * (task.to() - task.from());
    }

    private double y(double fraction) {
        return task.function().applyAsDouble(x(fraction));
    }

    private static double[] starts(FunctionTask.Swing swing) {
        return swing.start().isPresent()
                ? new double[] {swing.start().getAsDouble()}
                : IntStream.range(0, STARTS_TRIED)
                        .mapToDouble(i -> Angles.TURN * i / STARTS_TRIED)
                        .toArray();
    }

    /** The error, made worse by poor transmission and uneven links. A link turned round loses to its twin. */
    private static double demerit(Generator generator) {
        FourBar bar = generator.atFirstPoint();
        double transmission = Math.max(1, Math.toRadians(40) / generator.leastTransmission());
        double unevenness = Math.max(1, bar.longest() / bar.shortest() / 4);
        return (generator.error() + 1e-4) * Math.pow(transmission * unevenness, 4) * (generator.isTurned() ? 1.001 : 1);
    }

    private Answer answer(Generator generator) {
        FourBar bar = generator.atStart();
        // The solver counts the rocker's angle from where it stands at the start, within half a turn of zero.
        double nominal = generator.output(wanted[(int) Math.round(generator.from() * SAMPLES)]);
        double turns = Angles.near(nominal, Angles.signed(bar.c().minus(bar.d()).angle())) - nominal;
        double from = generator.input(generator.from());
        double to = generator.input(generator.to());
        List<String> members = new ArrayList<>(bar.members(new Notation(unit, bar.shortest())));
        members.addAll(List.of("", Drives.crank(from, to, false), ""));
        for (int i = 0; i < spacing.length; i++) {
            members.add("// x = " + task.measure().format(x(spacing[i])) + " gives y = " + Numbers.format(y(spacing[i]))
                    + ".");
            members.add("expect rocker.angle[" + Notation.angle(generator.input(spacing[i])) + "] = "
                    + Notation.angle(generator.output(heights[i]) + turns) + " within 0.005 deg");
        }
        String shortfall = "a dead point keeps the crank from covering its whole range; it runs from "
                + Notation.roughly(from) + " to " + Notation.roughly(to);
        return new Answer(
                "mechanism",
                "A four-bar that generates y = " + task.formula().strip().replaceAll("\\s+", " ")
                        + ", exactly at three points.",
                remarks(generator, turns),
                members,
                generator.coversRange() ? Optional.empty() : Optional.of(shortfall));
    }

    private List<String> remarks(Generator generator, double turns) {
        double error = generator.error();
        List<String> remarks = new ArrayList<>(List.of(
                "The crank at " + angles(generator.input(0), generator.input(1)) + " stands for x = "
                        + task.measure().format(x(0)) + " to " + task.measure().format(x(1)) + ".",
                "The rocker at " + angles(generator.output(0) + turns, generator.output(1) + turns) + " stands for y = "
                        + Numbers.format(y(0)) + " to " + Numbers.format(y(1)) + ".",
                "The greatest structural error is " + Numbers.format(Math.toDegrees(error), 3) + " deg, or "
                        + Numbers.format(100 * error / Math.abs(task.output().angle()), 3) + "% of the swing.",
                FourBar.transmissionRemark(generator.leastTransmission())));
        if (generator.isTurned()) {
            remarks.add("A length came out negative, so that link points opposite to the angles asked for.");
        }
        return remarks;
    }

    private static String angles(double from, double to) {
        return Notation.angle(from) + " to " + Notation.angle(to);
    }
}
