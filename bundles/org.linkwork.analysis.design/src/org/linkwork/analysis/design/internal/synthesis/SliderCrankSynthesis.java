package org.linkwork.analysis.design.internal.synthesis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.quantity.Unit;

/** An offset slider-crank with a given time ratio and stroke. One more length settles it. */
public record SliderCrankSynthesis(double timeRatio, double stroke, Unit unit) {
    /** With no offset the rod leans less the longer it is, so rod less crank stops at this many strokes. */
    private static final double LONGEST = 1.5;

    /** The one whose rod leans least. */
    public Answer best() {
        return answer(
                Toggles.all(stroke, imbalance(), LONGEST * stroke)
                        .filter(SliderCrankSynthesis::isSound)
                        .min(Comparator.comparingDouble(SliderCrankSynthesis::lean)),
                "");
    }

    public Answer withRod(double rod) {
        double cosine = Math.cos(imbalance());
        double crank = Math.sqrt((stroke * stroke - 2 * rod * rod * (1 - cosine)) / (2 + 2 * cosine));
        return answer(Toggles.of(stroke, imbalance(), rod - crank), " with this rod");
    }

    /** The triangle's area gives the product of its two sides, and the cosine rule their difference. */
    public Answer withOffset(double offset) {
        if (imbalance() == 0 && offset == 0) {
            return best();
        }
        double product = Math.abs(offset) * stroke / Math.sin(imbalance());
        double crank = Math.sqrt(stroke * stroke - 2 * product * (1 - Math.cos(imbalance()))) / 2;
        Optional<Toggles> found = Toggles.of(stroke, imbalance(), Math.sqrt(product + crank * crank) - crank);
        return answer(
                found.map(each -> new Toggles(
                        each.crank(), each.coupler(), new Vec2(each.pivot().x(), -offset))),
                " with this offset");
    }

    private double imbalance() {
        return Toggles.imbalance(timeRatio);
    }

    /** The greatest angle between the rod and the guide. */
    private static double lean(Toggles toggles) {
        return Math.asin((toggles.crank() + Math.abs(toggles.pivot().y())) / toggles.coupler());
    }

    /** Both ends of the stroke must lie to the same side of the pivot, or they belong to different assemblies. */
    private static boolean isSound(Toggles toggles) {
        return toggles.pivot().x() < 0 && lean(toggles) < Math.PI / 2 - Travel.DEAD;
    }

    private Answer answer(Optional<Toggles> found, String condition) {
        Toggles toggles = found.filter(SliderCrankSynthesis::isSound)
                .orElseThrow(() -> new Unsolvable("no slider-crank" + condition + " has this time ratio and stroke"
                        + (found.isPresent() ? " without a branch defect or a dead point" : "")
                        + (timeRatio >= 3 ? "; its ratio is always below 3" : "")));
        Notation write = new Notation(unit, toggles.crank());
        double offset = -toggles.pivot().y();
        double reach = toggles.crank() + Math.sqrt(toggles.coupler() * toggles.coupler() - offset * offset);
        return new Answer(
                "mechanism",
                "A slider-crank with a stroke of " + write.length(stroke) + " and a time ratio of "
                        + Numbers.format(timeRatio) + ".",
                List.of(FourBar.transmissionRemark(Math.PI / 2 - lean(toggles))),
                List.of(
                        "ground O at " + write.point(Vec2.ZERO),
                        "pin A at " + write.point(new Vec2(toggles.crank(), 0)),
                        "pin P at " + write.point(new Vec2(reach, offset)),
                        "",
                        "link crank(O, A) { length = " + write.length(toggles.crank()) + " }",
                        "link rod(A, P) { length = " + write.length(toggles.coupler()) + " }",
                        "link ram(P)",
                        "slider ram on frame { through = " + write.point(new Vec2(0, offset)) + ", angle = 0 deg }",
                        "",
                        "drive crank { speed = 60 rpm }",
                        "",
                        "expect ram.stroke = " + write.length(stroke) + " within 0.01%",
                        "expect ram.timeRatio = " + Numbers.format(timeRatio, 9) + " within 0.01%"));
    }
}
