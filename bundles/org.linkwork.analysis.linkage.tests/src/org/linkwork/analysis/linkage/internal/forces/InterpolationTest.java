package org.linkwork.analysis.linkage.internal.forces;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InterpolationTest {
    /** A group's branch is followed in steps that start tiny and double, and a polynomial through those magnifies noise. */
    @Test
    void roundingOnCrowdedPosesStaysRounding() {
        double[] survey =
                IntStream.range(0, 18).mapToDouble(i -> 1e-5 * Math.pow(2, i)).toArray();
        Interpolation between = new Interpolation(survey, List.of(), inputs -> Arrays.stream(inputs)
                .mapToObj(input -> new Interpolation.Sample(new double[] {1e-16 * Math.sin(1e9 * input)}, 1))
                .toArray(Interpolation.Sample[]::new));
        for (int i = 1; i < survey.length; i++) {
            assertEquals(0, between.at((survey[i - 1] + survey[i]) / 2)[0], 1e-16);
        }
    }
}
