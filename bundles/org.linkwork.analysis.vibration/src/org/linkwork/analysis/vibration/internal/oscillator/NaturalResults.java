package org.linkwork.analysis.vibration.internal.oscillator;

import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.analysis.vibration.internal.common.FrequencyKeys;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.value.Words;

/** What a system is like before anything disturbs it. */
final class NaturalResults {
    private static final FrequencyKeys NATURAL = new FrequencyKeys("natural", "Undamped natural frequency");
    private static final FrequencyKeys DAMPED = new FrequencyKeys("damped", "Frequency of damped free vibration");
    private static final ResultKey PERIOD = ResultKey.number("natural.period", Measure.TIME, "Undamped period.");
    private static final ResultKey DAMPED_PERIOD = ResultKey.number("damped.period", Measure.TIME, "Damped period.");
    private static final ResultKey SAG =
            ResultKey.number("staticDeflection", Measure.LENGTH, "Deflection under the body's weight, if upright.");
    private static final ResultKey RATIO = ResultKey.number("dampingRatio", Measure.NUMBER, "Damping over critical.");
    private static final ResultKey REGIME = ResultKey.word(
                    "regime", "How free motion dies away: undamped, underdamped, critical or overdamped.")
            .oneOf(Words.of(Oscillator.Regime.class));
    private static final ResultKey DECREMENT = ResultKey.number("decrement", Measure.NUMBER, "Logarithmic decrement.");
    private static final ResultKey DECAY =
            ResultKey.number("decayPerCycle", Measure.NUMBER, "A free amplitude over the one a cycle before.");

    private final Freedom freedom;
    private final ResultKey body;
    private final ResultKey effective;
    private final ResultKey stiffness;
    private final ResultKey memberStiffness;
    private final ResultKey damping;
    private final ResultKey critical;

    NaturalResults(Freedom freedom) {
        this.freedom = freedom;
        String mass = freedom.massWord();
        body = ResultKey.number(mass, freedom.inertial, "The body's " + mass + ".");
        effective = ResultKey.number(
                "effective." + mass, freedom.inertial, "The body's " + mass + " with the springs' share added.");
        stiffness = ResultKey.number("stiffness", freedom.elastic, "Stiffness of all the springs together.");
        memberStiffness = ResultKey.number("<spring>.stiffness", freedom.elastic, "Stiffness of a member or group.")
                .detail();
        damping = ResultKey.number("damping", freedom.viscous, "Damping coefficient.");
        critical = ResultKey.number("criticalDamping", freedom.viscous, "The coefficient for critical damping.");
    }

    List<ResultKey> keys() {
        return Common.keys(List.of(
                NATURAL.all(),
                List.of(PERIOD, body, effective, stiffness, memberStiffness),
                freedom.isLinear ? List.of(SAG) : List.of(),
                List.of(REGIME, RATIO, damping, critical, DAMPED_PERIOD, DECREMENT, DECAY),
                DAMPED.all()));
    }

    /** The results that grow with the mass. */
    void sizes(ReportBuilder report, Oscillator system, SpringNetwork springs) {
        report.put(body, system.mass() - springs.effectiveMass())
                .put(effective.headline(springs.effectiveMass() > 0), system.mass())
                .put(stiffness, system.stiffness());
        springs.members().forEach(member -> report.put(memberStiffness.of(member.name()), springs.stiffness(member)));
        report.put(damping.headline(system.dampingRatio() > 0), system.damping())
                .put(critical, system.critical());
    }

    void report(ReportBuilder report, Element model, Oscillator system, SpringNetwork springs) {
        double own = system.mass() - springs.effectiveMass();
        NATURAL.put(report, system.natural());
        report.put(PERIOD, system.period());
        if (freedom.isLinear) {
            report.put(SAG, own * model.get(Gravity.PROPERTY) / system.stiffness());
        }
        boolean isDamped = system.dampingRatio() > 0;
        report.put(REGIME, Words.of(system.regime())).put(RATIO.headline(isDamped), system.dampingRatio());
        boolean decays = system.regime() == Oscillator.Regime.UNDERDAMPED;
        double period = Angles.TURN / system.damped();
        DAMPED.headline(decays).put(report, system.damped());
        report.put(DAMPED_PERIOD.headline(decays), period)
                .put(DECREMENT.headline(decays), system.decayRate() * period)
                .put(DECAY.headline(decays), Math.exp(-system.decayRate() * period));
    }
}
