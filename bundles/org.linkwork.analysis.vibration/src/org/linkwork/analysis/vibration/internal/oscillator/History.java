package org.linkwork.analysis.vibration.internal.oscillator;

import java.util.Optional;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/** The motion against time: free, steady, or the two together from a given start. */
final class History {
    static final Property<Double> DURATION = Property.positive(
                    "duration", Measure.TIME, "How long to follow a motion that does not repeat.")
            .otherwise(
                    "eight natural periods, or six time constants if it does not oscillate, and at least two cycles");

    private static final double USUAL_PERIODS = 8;
    private static final double TIME_CONSTANTS = 6;
    private static final int MOST_CYCLES = 5000;
    /** With more cycles than this, extremes are looked for cycle by cycle. */
    private static final int FEW_CYCLES = 40;

    private final Oscillator system;
    private final Optional<Forcing> forcing;
    /** The start of the free motion that, added to the steady one, gives the state at time 0. */
    private final Oscillator.State transientStart;

    private final Domain time;

    History(Element model, Oscillator system, Optional<Forcing> forcing, Optional<Oscillator.State> start) {
        this.system = system;
        this.forcing = forcing;
        Oscillator.State steady = steady(0);
        transientStart = start.map(state -> new Oscillator.State(state.x() - steady.x(), state.v() - steady.v()))
                .orElse(new Oscillator.State(0, 0));
        double driving = forcing.map(Forcing::omega).orElse(system.natural());
        boolean grows = forcing.isPresent() && system.resonates(driving / system.natural());
        if (start.isEmpty() && !grows) {
            Givens.none(model, "without a 'release' or an 'impulse'", DURATION);
            time = Domain.cycle("input", Measure.TIME, 0, Angles.TURN / driving);
        } else {
            time = interval(model, driving);
        }
    }

    private Domain interval(Element model, double driving) {
        double cycle = Angles.TURN / Math.max(driving, system.natural());
        double settling = system.oscillates() ? USUAL_PERIODS * system.period() : TIME_CONSTANTS / system.decayRate();
        double usual = Math.max(settling, 2 * Angles.TURN / driving);
        boolean ripples = system.oscillates() || forcing.isPresent();
        double duration = model.find(DURATION).orElse(ripples ? Math.min(usual, MOST_CYCLES * cycle) : usual);
        Domain whole = Domain.interval("input", Measure.TIME, 0, duration);
        if (ripples && duration > MOST_CYCLES * cycle) {
            throw Codes.LIMIT_EXCEEDED
                    .at(
                            model.site(DURATION),
                            "a motion is followed for at most " + MOST_CYCLES + " cycles, which is "
                                    + Measure.TIME.format(MOST_CYCLES * cycle))
                    .fault();
        }
        int cycles = (int) Math.min(MOST_CYCLES, duration / cycle);
        return cycles <= FEW_CYCLES
                ? whole
                : whole.withBreaks(IntStream.rangeClosed(1, cycles)
                        .mapToObj(i -> i * cycle)
                        .toList());
    }

    Domain time() {
        return time;
    }

    Oscillator.State at(double instant) {
        return system.free(transientStart, instant).plus(steady(instant));
    }

    /** From the equation of motion. */
    double acceleration(double instant) {
        Oscillator.State state = at(instant);
        double push = forcing.map(given -> given.push(system, instant)).orElse(0.0);
        return (push - system.damping() * state.v() - system.stiffness() * state.x()) / system.mass();
    }

    double base(double instant) {
        return forcing.filter(given -> given.cause() == Forcing.Cause.BASE)
                .map(given -> given.size() * Math.cos(given.omega() * instant))
                .orElse(0.0);
    }

    /** The height of the free motion's envelope at time 0; NaN when it does not oscillate. */
    double freeAmplitude() {
        double x = transientStart.x();
        return Math.hypot(x, (transientStart.v() + system.decayRate() * x) / system.damped());
    }

    private Oscillator.State steady(double instant) {
        return forcing.map(given -> given.steady(system, instant)).orElse(new Oscillator.State(0, 0));
    }
}
