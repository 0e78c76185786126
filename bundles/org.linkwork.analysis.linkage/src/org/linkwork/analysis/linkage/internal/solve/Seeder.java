package org.linkwork.analysis.linkage.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.linkwork.analysis.linkage.internal.plan.Network;
import org.linkwork.analysis.linkage.internal.step.Batch;
import org.linkwork.analysis.linkage.internal.step.Course;
import org.linkwork.analysis.linkage.internal.step.Fork;
import org.linkwork.analysis.linkage.internal.step.Group;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.internal.search.Searches;

/** Looks for a seed at a wanted input, beside it when that is singular, and further off when the links do not close. */
final class Seeder {
    private static final double[] NUDGES = {0.02, -0.02, 0.002, -0.002, 1e-4, -1e-4, 0.1, -0.1};
    private static final double SCAN_STEP = Math.PI / 60;
    private static final int SCAN_STEPS = 60;

    private final Network network;
    private final Course course;
    private final List<double[]> memos;
    private final int direction;

    /** How seating went: {@code reached} forks closed soundly, and {@code fit} is that of the next, if any. */
    record Attempt(double input, int reached, Optional<Fork.Fit> fit, List<Fork> guessed) {
        double miss() {
            return fit.map(Fork.Fit::miss).orElse(0.0);
        }

        boolean beats(Attempt other) {
            return reached > other.reached || reached == other.reached && miss() < other.miss();
        }
    }

    Seeder(Network network, Course course, List<double[]> memos, int direction) {
        this.network = network;
        this.course = course;
        this.memos = memos;
        this.direction = direction;
    }

    static Attempt seat(Network network, Course course, double input, List<double[]> memos) {
        Batch pose = Batch.geometric(course, input);
        List<Fork> guessed = new ArrayList<>();
        for (int i = 0; i < network.forks().size(); i++) {
            Fork fork = network.forks().get(i);
            Fork.Fit fit = fork.seat(pose, memos.isEmpty() ? Optional.empty() : Optional.of(memos.get(i)));
            if (!fit.isSound()) {
                return new Attempt(input, i, Optional.of(fit), guessed);
            }
            if (fit.isGuess()) {
                guessed.add(fork);
            }
        }
        return new Attempt(input, network.forks().size(), Optional.empty(), guessed);
    }

    /** Throws a ModelFault when the links close nowhere. */
    Seed near(double wanted, double second) {
        Attempt first = attempt(wanted);
        if (first.miss() == 0) {
            return settle(first, false);
        }
        Attempt best = first;
        for (int i = 0; i <= 2 * SCAN_STEPS && best.miss() != 0; i++) {
            Cancellation.check();
            int steps = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
            Attempt next = attempt(i == 0 ? second : wanted + steps * SCAN_STEP * course.unit());
            best = next.beats(best) ? next : best;
        }
        return settle(best.miss() == 0 ? best : refined(best), true);
    }

    private Attempt refined(Attempt best) {
        double step = SCAN_STEP * course.unit();
        DoubleUnaryOperator miss = input -> {
            Attempt attempt = attempt(input);
            return attempt.reached == best.reached ? attempt.miss() : attempt.reached > best.reached ? 0 : Double.NaN;
        };
        return attempt(Searches.least(miss, best.input - step, best.input, best.input + step, 1e-6));
    }

    private Seed settle(Attempt attempt, boolean isMoved) {
        if (attempt.fit.isEmpty()) {
            return new Seed(attempt.input, memos, attempt.guessed, isMoved);
        }
        Fork fork = network.forks().get(attempt.reached);
        if (attempt.miss() != 0) {
            throw AssemblyFaults.cannotClose(network.linkage(), fork, attempt.miss());
        }
        for (double nudge : NUDGES) {
            Attempt beside = attempt(attempt.input + direction * nudge * course.unit());
            if (beside.fit.isEmpty()) {
                List<Fork> guessed = new ArrayList<>(beside.guessed);
                if (fork instanceof Group) {
                    guessed.add(fork);
                }
                return new Seed(beside.input, memos, guessed, isMoved);
            }
        }
        throw AssemblyFaults.locked(network.linkage(), fork);
    }

    private Attempt attempt(double input) {
        return seat(network, course, input, memos);
    }
}
