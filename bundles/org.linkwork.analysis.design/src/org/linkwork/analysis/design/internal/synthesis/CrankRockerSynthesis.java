package org.linkwork.analysis.design.internal.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.quantity.Unit;

/** The crank-rocker with a given time ratio and swing that has the best least transmission angle. */
public final class CrankRockerSynthesis {
    /** Transmission may go on improving as the coupler grows, so coupler less crank stops at this many rockers. */
    private static final double LONGEST = 2.5;

    private CrankRockerSynthesis() {}

    /** {@code length} is the ground's if {@code isGround}, or else the rocker's. */
    public static Answer solve(double timeRatio, double swing, double length, boolean isGround, Unit unit) {
        double chord = 2 * Math.sin(swing / 2);
        FourBar best = Toggles.all(chord, Toggles.imbalance(timeRatio), LONGEST)
                .flatMap(toggles -> IntStream.of(-1, 1)
                        .mapToObj(side -> stretched(toggles, chord, new Vec2(chord / 2, side * Math.cos(swing / 2))))
                        .flatMap(Optional::stream))
                .max(Comparator.comparingDouble(bar -> bar.leastTransmission(Angles.TURN)))
                .orElseThrow(() -> new Unsolvable("no crank-rocker has this time ratio and swing without a dead point; "
                        + "a slotted lever or a drag link in front reaches higher ratios"));
        FourBar bar = upright(best, length / (isGround ? best.ground() : best.rocker()));
        List<String> members = new ArrayList<>(bar.members(new Notation(unit, bar.crank())));
        members.addAll(List.of(
                "",
                "drive crank { speed = 60 rpm }",
                "",
                "expect grashof.type = \"crank-rocker\"",
                "expect rocker.swing = " + Notation.angle(swing) + " within 0.005 deg",
                "expect rocker.timeRatio = " + Numbers.format(timeRatio, 9) + " within 0.01%"));
        return new Answer(
                "mechanism",
                "A crank-rocker that swings " + Notation.angle(swing) + " with a time ratio of "
                        + Numbers.format(timeRatio) + ".",
                List.of(FourBar.transmissionRemark(bar.leastTransmission(Angles.TURN))),
                members);
    }

    /** The linkage at the stretched end, unless its crank cannot turn or the other end lies on the other branch. */
    private static Optional<FourBar> stretched(Toggles toggles, double chord, Vec2 rockerPivot) {
        Vec2 pivot = toggles.pivot();
        Vec2 end = new Vec2(chord, 0);
        FourBar out = new FourBar(pivot, pivot.plus(end.minus(pivot).unit().times(toggles.crank())), end, rockerPivot);
        FourBar in = new FourBar(pivot, pivot.plus(pivot.unit().times(toggles.crank())), Vec2.ZERO, rockerPivot);
        boolean isSound = out.turnsFully()
                && out.crank() < out.ground()
                && out.branch() == in.branch()
                && out.leastTransmission(Angles.TURN) > Travel.DEAD;
        return isSound ? Optional.of(out) : Optional.empty();
    }

    /** Scaled, with the ground along +x and the rocker above it. */
    private static FourBar upright(FourBar bar, double scale) {
        Vec2 pin = new Vec2(0, scale * bar.crank());
        Vec2 pivot = new Vec2(scale * bar.ground(), 0);
        return new FourBar(
                Vec2.ZERO, pin, FourBar.apex(pin, scale * bar.coupler(), pivot, scale * bar.rocker(), 1), pivot);
    }
}
