package org.linkwork.analysis.vibration.internal.oscillator;

import org.linkwork.analysis.vibration.internal.common.Resonance;
import org.linkwork.core.geometry.Angles;

/** A mass on a spring with a viscous damper, or their torsional twins. Frequencies are in rad/s. */
record Oscillator(double mass, double stiffness, double dampingRatio) {
    /** How a free motion dies away. */
    enum Regime {
        UNDAMPED,
        UNDERDAMPED,
        CRITICAL,
        OVERDAMPED
    }

    /** Displacement and velocity. */
    record State(double x, double v) {
        State plus(State other) {
            return new State(x + other.x, v + other.v);
        }
    }

    double natural() {
        return Math.sqrt(stiffness / mass);
    }

    double period() {
        return Angles.TURN / natural();
    }

    double critical() {
        return 2 * Math.sqrt(stiffness * mass);
    }

    double damping() {
        return dampingRatio * critical();
    }

    Regime regime() {
        if (Resonance.isAt(dampingRatio)) {
            return Regime.CRITICAL;
        }
        if (dampingRatio == 0) {
            return Regime.UNDAMPED;
        }
        return dampingRatio < 1 ? Regime.UNDERDAMPED : Regime.OVERDAMPED;
    }

    boolean oscillates() {
        return regime() == Regime.UNDAMPED || regime() == Regime.UNDERDAMPED;
    }

    /** NaN when it does not oscillate. */
    double damped() {
        return oscillates() ? natural() * Math.sqrt(1 - dampingRatio * dampingRatio) : Double.NaN;
    }

    /** The rate in 1/s at which the slowest part of a free motion decays. */
    double decayRate() {
        return dampingRatio <= 1
                ? dampingRatio * natural()
                : natural() / (dampingRatio + Math.sqrt(dampingRatio * dampingRatio - 1));
    }

    /** The exact free motion, in a form that stays accurate on both sides of critical damping. */
    State free(State start, double time) {
        double sigma = dampingRatio * natural();
        double split = natural() * Math.sqrt(Math.abs(1 - dampingRatio * dampingRatio));
        double fade = Math.exp(-decayRate() * time);
        double even = fade;
        double odd = fade * time;
        if (dampingRatio < 1) {
            even = fade * Math.cos(split * time);
            odd = fade * Math.sin(split * time) / split;
        } else if (dampingRatio > 1) {
            even = fade * (1 + Math.exp(-2 * split * time)) / 2;
            odd = -fade * Math.expm1(-2 * split * time) / (2 * split);
        }
        return new State(
                start.x * even + (start.v + sigma * start.x) * odd,
                start.v * even - (sigma * start.v + stiffness / mass * start.x) * odd);
    }

    /** Undamped, and driven at its natural frequency; {@code ratio} is driving over natural frequency. */
    boolean resonates(double ratio) {
        return dampingRatio == 0 && Resonance.isAt(ratio);
    }

    double magnification(double ratio) {
        return resonates(ratio)
                ? Double.POSITIVE_INFINITY
                : 1 / Math.hypot(1 - ratio * ratio, 2 * dampingRatio * ratio);
    }

    /** How far the motion lags the force, 0 to pi. */
    double lag(double ratio) {
        return resonates(ratio) ? Math.PI / 2 : Math.atan2(2 * dampingRatio * ratio, 1 - ratio * ratio);
    }

    double transmissibility(double ratio) {
        return magnification(ratio) * Math.hypot(1, 2 * dampingRatio * ratio);
    }
}
