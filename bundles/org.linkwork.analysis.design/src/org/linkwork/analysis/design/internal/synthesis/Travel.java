package org.linkwork.analysis.design.internal.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linkwork.core.geometry.Angles;

/**
 * How a four-bar's crank takes it through given positions in order, or why it cannot.
 *
 * @param inputs the crank's angle at each position, not wrapped
 * @param defect empty when it can
 */
record Travel(double[] inputs, Optional<String> defect) {
    /** A transmission angle below this is a dead point, from which the crank cannot be relied on to drive. */
    static final double DEAD = Math.toRadians(0.5);

    /** {@code noun} is what a position is called, such as "pose". */
    static Travel through(List<FourBar> positions, String noun) {
        FourBar first = positions.get(0);
        double[] turned = first.turnsFully() ? round(positions) : rocking(positions);
        double[] inputs =
                Arrays.stream(turned).map(angle -> first.input() + angle).toArray();
        Optional<String> defect = assemblyDefect(positions, noun);
        if (defect.isEmpty() && !isOrdered(turned)) {
            defect = Optional.of("order defect: the crank cannot turn fully, and meets the " + noun + "s out of order");
        }
        if (defect.isEmpty() && !(first.leastTransmission(turned[turned.length - 1]) > DEAD)) {
            defect =
                    Optional.of("dead point: coupler and rocker fall in line on the way, where the crank cannot drive");
        }
        return new Travel(inputs, defect);
    }

    /** Whether a position can only be reached by taking the linkage apart, or through a dead point. */
    static Optional<String> assemblyDefect(List<FourBar> positions, String noun) {
        FourBar first = positions.get(0);
        boolean hasTwoRanges = !first.passesNear() && !first.passesFar();
        for (int i = 1; i < positions.size(); i++) {
            String which = noun + " " + (i + 1);
            if (hasTwoRanges && positions.get(i).fromGround() * first.fromGround() < 0) {
                return Optional.of("circuit defect: " + which + " can be reached only by taking the linkage apart");
            }
            if (positions.get(i).branch() != first.branch()) {
                return Optional.of("branch defect: " + which + " lies on the other assembly than " + noun + " 1");
            }
        }
        return Optional.empty();
    }

    double sweep() {
        return inputs[inputs.length - 1] - inputs[0];
    }

    /** A crank that turns fully meets three positions in order in one direction, and two the shorter way round. */
    private static double[] round(List<FourBar> positions) {
        double start = positions.get(0).input();
        double[] forwards = positions.stream()
                .mapToDouble(each -> Angles.positive(each.input() - start))
                .toArray();
        double[] backwards = positions.stream()
                .mapToDouble(each -> -Angles.positive(start - each.input()))
                .toArray();
        boolean isForwards = positions.size() == 2 ? forwards[1] <= Math.PI : isOrdered(forwards);
        return isForwards ? forwards : backwards;
    }

    /** Angles are measured so that their seam lies where the crank cannot go. */
    private static double[] rocking(List<FourBar> positions) {
        boolean seamIsNear = positions.get(0).passesFar();
        double[] angles = positions.stream()
                .mapToDouble(each -> seamIsNear ? Angles.positive(each.fromGround()) : each.fromGround())
                .toArray();
        return Arrays.stream(angles).map(angle -> angle - angles[0]).toArray();
    }

    private static boolean isOrdered(double[] angles) {
        return IntStream.range(1, angles.length).allMatch(i -> (angles[i] - angles[i - 1]) * angles[1] > 0);
    }
}
