package org.linkwork.analysis.linkage.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A step with more than one solution, or with none at some inputs. It is seated on a branch at one input and then
 * follows it over a survey; after that it no longer changes.
 */
public abstract class Fork extends Step {
    private final Subject subject;
    private final double noise;
    private List<Bridge> bridges = List.of();

    /**
     * What a fork places, for messages.
     *
     * @param point the pin that its links share, or -1
     */
    public record Subject(List<Integer> links, int point) {}

    /**
     * How a fork closes at an input.
     *
     * @param miss the length by which it fails to close; 0 when it closes
     * @param isSingular whether branches meet here, so that none can be told from another
     * @param isGuess whether the drawing left the choice of branch open
     */
    public record Fit(double miss, boolean isSingular, boolean isGuess) {
        public boolean isSound() {
            return miss == 0 && !isSingular;
        }
    }

    Fork(int id, int cost, int after, Subject subject, double noise) {
        super(id, cost, after);
        this.subject = subject;
        this.noise = noise;
    }

    public final Subject subject() {
        return subject;
    }

    final double noise() {
        return noise;
    }

    /** Takes the drawn branch, or that of a {@link #memo}, at the one input of a batch. Forgets any earlier branch. */
    public final Fit seat(Batch seed, Optional<double[]> memo) {
        bridges = List.of();
        return choose(seed, memo);
    }

    abstract Fit choose(Batch seed, Optional<double[]> memo);

    /** Follows the branch both ways from the seed, and cuts the survey short where it ends. */
    public abstract void follow(Survey survey);

    /** The branch at an input, to be seated on again along another course. */
    public abstract double[] memo(Course course, double input);

    /** Bridges the change points, given in rising order. */
    final void bridge(Survey survey, List<Double> changePoints) {
        List<Bridge> built = new ArrayList<>();
        for (int i = 0; i < changePoints.size(); i++) {
            double centre = changePoints.get(i);
            double below = i == 0 ? survey.low() : changePoints.get(i - 1);
            double above = i == changePoints.size() - 1 ? survey.high() : changePoints.get(i + 1);
            built.add(Bridge.over(this, survey.course(), centre, Math.min(centre - below, above - centre)));
            survey.passes(new Survey.Event(centre, this));
        }
        bridges = built;
    }

    final void mend(Batch batch, int order, double[][] values) {
        for (int i = 0; i < bridges.size(); i++) {
            bridges.get(i).mend(batch, order, values);
        }
    }
}
