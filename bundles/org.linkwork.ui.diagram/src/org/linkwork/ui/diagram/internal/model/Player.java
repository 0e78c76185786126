package org.linkwork.ui.diagram.internal.model;

import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Display;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;

/** Runs the input through the motion: round and round a cycle, to and fro between limits, and again and again in time. */
public final class Player {
    private static final int FRAME_MILLIS = 16;
    private static final double SECONDS_A_ROUND = 4;
    private static final double LONGEST_REAL_TIME = 60;
    private static final int STEPS_A_ROUND = 72;

    private final Diagram diagram;
    private final Runnable tick = this::tick;
    private boolean isPlaying;
    private boolean isReturning;
    private long lastNanos;

    Player(Diagram diagram) {
        this.diagram = diagram;
    }

    /** One turn of an angle that makes several, and otherwise the whole motion; negative when it runs backwards. */
    static double round(Domain domain) {
        double span = domain.to() - domain.from();
        return domain.measure().equals(Measure.ANGLE)
                ? Math.copySign(Math.min(Math.abs(span), Angles.TURN), span)
                : span;
    }

    /** A cycle wraps; any other motion stops at its ends. */
    static double within(Domain domain, double input) {
        return domain.isPeriodic() ? domain.reach(input) : Math.max(domain.low(), Math.min(domain.high(), input));
    }

    public boolean isPlaying() {
        return isPlaying;
    }

    /** If a check is under way, it waits for the motion that the check may bring. */
    public void play() {
        isPlaying = true;
        lastNanos = System.nanoTime();
        Display.getCurrent().timerExec(FRAME_MILLIS, tick);
        diagram.changed();
    }

    public void pause() {
        if (isPlaying) {
            isPlaying = false;
            Display.getCurrent().timerExec(-1, tick);
            diagram.changed();
        }
    }

    public void toggle() {
        if (isPlaying) {
            pause();
        } else {
            play();
        }
    }

    public void rewind() {
        pause();
        diagram.setInput(OptionalDouble.empty());
    }

    public void step(int steps) {
        pause();
        diagram.picture()
                .motion()
                .ifPresent(domain -> show(domain, diagram.picture().input() + steps * round(domain) / STEPS_A_ROUND));
    }

    /** Goes a fraction of the way from the motion's first input to its last. */
    public void scrub(double fraction) {
        pause();
        diagram.picture()
                .motion()
                .ifPresent(domain -> show(domain, domain.from() + fraction * (domain.to() - domain.from())));
    }

    /** Moves on by what this many seconds of playing bring. */
    public void advance(double seconds) {
        diagram.picture()
                .motion()
                .ifPresent(domain -> show(domain, next(domain, diagram.picture().input(), seconds)));
    }

    private double next(Domain domain, double input, double seconds) {
        double span = domain.to() - domain.from();
        if (domain.isPeriodic()) {
            return input + round(domain) * seconds / SECONDS_A_ROUND;
        }
        double fraction = span == 0 ? 0 : Math.max(0, Math.min(1, (input - domain.from()) / span));
        OptionalDouble run = secondsARun(domain);
        if (run.isPresent()) {
            return domain.from() + span * ((fraction + seconds / run.getAsDouble()) % 1);
        }
        // Harmonic rocking slows the input at its limits, where the other links would otherwise whip round.
        double reached = Math.acos(1 - 2 * fraction);
        double phase = Angles.positive((isReturning ? -reached : reached) + Angles.TURN * seconds / SECONDS_A_ROUND);
        isReturning = phase > Math.PI;
        return domain.from() + span * (1 - Math.cos(phase)) / 2;
    }

    /** How long a motion takes that runs forwards and starts again, as time or a gear train does; empty if it rocks. */
    private static OptionalDouble secondsARun(Domain domain) {
        double span = domain.to() - domain.from();
        if (domain.measure().equals(Measure.TIME)) {
            return OptionalDouble.of(Math.max(SECONDS_A_ROUND, Math.min(span, LONGEST_REAL_TIME)));
        }
        double turns = Math.abs(span) / Angles.TURN;
        boolean keepsTurning =
                domain.measure().equals(Measure.ANGLE) && domain.course() != Domain.Course.SWING && turns > 1 - 1e-9;
        return keepsTurning ? OptionalDouble.of(SECONDS_A_ROUND * turns) : OptionalDouble.empty();
    }

    private void show(Domain domain, double input) {
        diagram.setInput(OptionalDouble.of(within(domain, input)));
    }

    private void tick() {
        if (diagram.picture().motion().isEmpty() && diagram.session().isUpToDate()) {
            pause();
        } else if (isPlaying) {
            long now = System.nanoTime();
            advance((now - lastNanos) / 1e9);
            lastNanos = now;
            Display.getCurrent()
                    .timerExec(Math.max(1, FRAME_MILLIS - (int) ((System.nanoTime() - now) / 1_000_000)), tick);
        }
    }
}
