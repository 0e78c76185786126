package org.linkwork.analysis.design.internal.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;

/**
 * A four-bar that takes a function's precision points, and how it fares between them. Places in the range of x, and in
 * that of y, are fractions from 0 to 1.
 */
final class Generator {
    private final FunctionTask task;
    private final double[] spacing = Freudenstein.chebyshev();
    private final double[] wanted;
    private final List<FourBar> positions;
    private final boolean isTurned;
    private final double inputStart;
    private final double outputStart;

    /** The first and last samples that the crank reaches from the precision points. */
    private final int first;

    private final int last;

    private Generator(FunctionTask task, double[] wanted, List<FourBar> positions, Freudenstein lengths, Vec2 starts) {
        this.task = task;
        this.wanted = wanted;
        this.positions = positions;
        isTurned = lengths.crank() < 0 || lengths.rocker() < 0;
        inputStart = starts.x() + (lengths.crank() < 0 ? Math.PI : 0);
        outputStart = starts.y() + (lengths.rocker() < 0 ? Math.PI : 0);
        int samples = wanted.length - 1;
        first = IntStream.rangeClosed(0, samples)
                .filter(this::reaches)
                .findFirst()
                .orElse(samples);
        last = IntStream.iterate(samples, i -> i >= 0, i -> i - 1)
                .filter(this::reaches)
                .findFirst()
                .orElse(0);
    }

    /** {@code heights} are y at the precision points, and {@code wanted} y at even samples. */
    static Optional<Generator> of(
            FunctionTask task, double[] heights, double[] wanted, double inputStart, double outputStart) {
        double[] inputs = Arrays.stream(Freudenstein.chebyshev())
                .map(at -> inputStart + at * task.input().angle())
                .toArray();
        double[] outputs = Arrays.stream(heights)
                .map(at -> outputStart + at * task.output().angle())
                .toArray();
        return Freudenstein.solve(task.ground(), inputs, outputs).map(lengths -> {
            List<FourBar> positions = IntStream.range(0, inputs.length)
                    .mapToObj(i -> lengths.position(inputs[i], outputs[i]))
                    .toList();
            return new Generator(task, wanted, positions, lengths, new Vec2(inputStart, outputStart));
        });
    }

    /** Whether a length came out negative, so that its link points opposite to the angles asked for. */
    boolean isTurned() {
        return isTurned;
    }

    /** The crank's angle as built. */
    double input(double x) {
        return inputStart + x * task.input().angle();
    }

    double output(double y) {
        return outputStart + y * task.output().angle();
    }

    /** Where the part of the range that it covers begins. */
    double from() {
        return fraction(first);
    }

    double to() {
        return fraction(last);
    }

    boolean coversRange() {
        return from() == 0 && to() == 1;
    }

    FourBar atFirstPoint() {
        return positions.get(0);
    }

    FourBar atStart() {
        return atFirstPoint().at(input(from()));
    }

    double leastTransmission() {
        return atStart().leastTransmission(input(to()) - input(from()));
    }

    /** Why it cannot run through its precision points. */
    Optional<String> defect() {
        Optional<String> assembly = Travel.assemblyDefect(positions, "precision point");
        if (assembly.isPresent()) {
            return assembly;
        }
        if (from() > spacing[0] || to() < spacing[2]) {
            return Optional.of("dead point: the crank locks between the precision points");
        }
        return error() < Math.PI
                ? Optional.empty()
                : Optional.of("order defect: the rocker reaches its precision points the wrong way round");
    }

    /** The greatest structural error over the part of the range that it covers, as an angle of the rocker. */
    double error() {
        double greatest = 0;
        double error = 0;
        for (int i = first; i <= last; i++) {
            FourBar now = atFirstPoint().at(input(fraction(i)));
            error = Angles.near(now.c().minus(now.d()).angle() - output(wanted[i]), error);
            greatest = Math.max(greatest, Math.abs(error));
        }
        return greatest;
    }

    private boolean reaches(int sample) {
        return atFirstPoint().leastTransmission(input(fraction(sample)) - input(spacing[0])) > Travel.DEAD;
    }

    private double fraction(int sample) {
        return sample / (wanted.length - 1.0);
    }
}
