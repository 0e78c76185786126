package org.linkwork.analysis.engine.internal.flywheel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linkwork.analysis.engine.internal.Cycles;
import org.linkwork.analysis.engine.internal.RunningIntegral;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.diagnostic.Diagnostic;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.schema.Element;
import org.linkwork.core.value.Curve;
import org.linkwork.core.value.Law;
import org.linkwork.core.value.Periods;

/** Reads a flywheel's driving and resisting torques and finds their common cycle. */
final class TorqueCurves {
    static final Code UNSTEADY =
            Code.error("unsteady", "The mean driving torque and the mean load differ, so no cycle repeats.");
    static final Code JUMPS = Code.warning("cycle-jumps", "A torque formula ends its cycle away from where it began.");

    /** Means that differ by less than this fraction are equal but for rounded data. */
    private static final double ROUNDING = 1e-3;

    private TorqueCurves() {}

    static Diagram diagram(Element model) {
        List<Law> laws = Stream.of(FlywheelSchema.TORQUE, FlywheelSchema.LOAD)
                .flatMap(property -> model.find(property).stream())
                .toList();
        double cycle = model.find(FlywheelSchema.CYCLE).orElseGet(() -> commonCycle(laws));
        List<Diagnostic> warnings = new ArrayList<>();
        List<Curve> curves = new ArrayList<>();
        List<Double> breaks = new ArrayList<>();
        for (Law law : laws) {
            checkFormula(law, cycle, model.has(FlywheelSchema.CYCLE)).ifPresent(warnings::add);
            Curve curve = fitted(law, cycle);
            curves.add(curve);
            breaks.addAll(curve.breaks());
        }
        Domain domain = Cycles.domain(cycle, breaks);
        RunningIntegral first =
                new RunningIntegral(curves.get(0)::at, domain, laws.get(0).site());
        double mean = Math.abs(first.total()) < 1e-11 * first.size() * cycle ? 0 : first.total() / cycle;
        Curve other = curves.size() == 1 ? Curve.constant(mean) : matched(laws.get(1), curves.get(1), domain, mean);
        boolean drives = model.has(FlywheelSchema.TORQUE);
        Diagram.Torques torques =
                new Diagram.Torques(drives ? curves.get(0) : other, drives ? other : curves.get(0), mean);
        return new Diagram(model, domain, torques, Optional.empty(), warnings);
    }

    /** The load, moved by what rounding left between its mean and the torque's. */
    private static Curve matched(Law law, Curve load, Domain domain, double mean) {
        RunningIntegral integral = new RunningIntegral(load::at, domain, law.site());
        double own = integral.total() / domain.high();
        if (Math.abs(own - mean) > ROUNDING * Math.abs(mean) + 1e-9 * integral.size()) {
            String message = "the mean load is " + Measure.TORQUE.format(own) + " but the mean torque is "
                    + Measure.TORQUE.format(mean) + ", so the speed would change from cycle to cycle";
            throw UNSTEADY.at(law.site(), message)
                    .withHint("make the means equal; a constant one can be left out")
                    .fault();
        }
        return new Curve(angle -> load.at(angle) + mean - own, false, load.breaks(), Optional.empty());
    }

    private static double commonCycle(List<Law> laws) {
        double longest = 0;
        for (Law law : laws) {
            Curve curve = Cycles.curve(law);
            if (!curve.isConstant()) {
                longest = Math.max(longest, curve.span().isPresent() ? ownCycle(law, curve) : Angles.TURN);
            }
        }
        return longest == 0 ? Angles.TURN : longest;
    }

    /** A table's span when that is a likely cycle; otherwise the whole turns it stops one row short of. */
    private static double ownCycle(Law law, Curve curve) {
        double length = Periods.length(curve);
        if (Periods.repeats(length, 2 * Angles.TURN) > 0 || Periods.repeats(Angles.TURN, length) > 0) {
            return length;
        }
        double whole = Math.ceil(length / Math.PI) * Math.PI;
        if (Periods.fills(curve, whole)) {
            return whole;
        }
        throw Cycles.WRONG_CYCLE
                .at(law.site(), "the table covers " + Measure.ANGLE.format(length) + ", which is no usual cycle")
                .withHint("add the missing rows, or confirm it with cycle = " + Measure.ANGLE.format(length))
                .fault();
    }

    /** The law over the whole cycle, repeated where it covers a whole fraction of it. */
    private static Curve fitted(Law law, double cycle) {
        Curve curve = Cycles.curve(law);
        double length = Periods.length(curve);
        long repeats = length == 0 || Periods.fills(curve, cycle) ? 1 : Periods.repeats(length, cycle);
        if (repeats == 0) {
            String message = "'" + law.site().property() + "' covers " + Measure.ANGLE.format(length)
                    + ", which does not go into a cycle of " + Measure.ANGLE.format(cycle);
            throw Cycles.WRONG_CYCLE
                    .at(law.site(), message)
                    .withHint("set 'cycle' to an angle after which torque and load both repeat")
                    .fault();
        }
        Curve repeating = Periods.repeating(curve, cycle / repeats);
        Cycles.limitRows((double) repeats * Math.max(1, curve.breaks().size()), law.site());
        List<Double> breaks = Cycles.shifted(repeating.breaks(), Cycles.evenly(repeats, cycle));
        return new Curve(repeating.function(), repeating.isConstant(), breaks, Optional.empty());
    }

    /** A formula must repeat with a cycle that was only assumed, and should meet itself at the end of a stated one. */
    private static Optional<Diagnostic> checkFormula(Law law, double cycle, boolean isStated) {
        Curve curve = Cycles.curve(law);
        if (curve.isConstant() || curve.span().isPresent()) {
            return Optional.empty();
        }
        double[] angles =
                IntStream.range(0, 23).mapToDouble(i -> cycle * (i + 0.37) / 23).toArray();
        double slack =
                1e-6 * Arrays.stream(angles).map(curve::at).map(Math::abs).max().orElse(0);
        if (!isStated && Arrays.stream(angles).anyMatch(a -> Math.abs(curve.at(a + cycle) - curve.at(a)) > slack)) {
            throw Cycles.WRONG_CYCLE
                    .at(law.site(), "the formula does not repeat after " + Measure.ANGLE.format(cycle))
                    .withHint("give 'cycle': the formula is read from 0 to there")
                    .fault();
        }
        if (!isStated || Math.abs(curve.at(cycle) - curve.at(0)) <= slack) {
            return Optional.empty();
        }
        String message = "the formula starts the cycle at " + Measure.TORQUE.format(curve.at(0)) + " and ends it at "
                + Measure.TORQUE.format(curve.at(cycle));
        return Optional.of(JUMPS.at(law.site(), message).withHint("check 'cycle', or give a jump by a table"));
    }
}
