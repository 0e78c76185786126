package org.linkwork.analysis.design.internal.synthesis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches against plain loops over every train. */
class GearSynthesisTest {
    private static int[] teeth(Answer answer) {
        return Pattern.compile("teeth = (\\d+)")
                .matcher(answer.text("G"))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .toArray();
    }

    private static GearTask task(double ratio, OptionalDouble tolerance) {
        return new GearTask(ratio, 12, 40, tolerance, "2 mm");
    }

    private static double error(int[] teeth, double ratio) {
        return Math.abs((double) teeth[1] * teeth[3] / (teeth[0] * teeth[2]) / ratio - 1);
    }

    private static Stream<int[]> everyTrain() {
        return IntStream.range(0, 29 * 29 * 29 * 29)
                .mapToObj(n -> new int[] {12 + n % 29, 12 + n / 29 % 29, 12 + n / 841 % 29, 12 + n / 24389});
    }

    @ParameterizedTest
    @ValueSource(doubles = {Math.PI, 6.931, 0.2718, 1.001})
    void twoStagesComeAsNearAsAny(double ratio) {
        int[] found = teeth(new CompoundSynthesis(task(ratio, OptionalDouble.empty())).withStages(2));
        assertEquals(
                everyTrain().mapToDouble(each -> error(each, ratio)).min().orElseThrow(), error(found, ratio), 1e-13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Math.PI, 6.931, 0.2718})
    void withinAToleranceTheFewestTeethWin(double ratio) {
        int[] found = teeth(new CompoundSynthesis(task(ratio, OptionalDouble.of(0.002))).withStages(2));
        int fewest = everyTrain()
                .filter(each -> error(each, ratio) <= 0.002)
                .mapToInt(each -> IntStream.of(each).sum())
                .min()
                .orElseThrow();
        assertTrue(error(found, ratio) <= 0.002);
        assertEquals(fewest, IntStream.of(found).sum());
    }

    @Test
    void aRevertedTrainHasOneCentreDistance() {
        int[] found = teeth(new CompoundSynthesis(task(5.3, OptionalDouble.empty())).reverted());
        double least = everyTrain()
                .filter(each -> each[0] + each[1] == each[2] + each[3])
                .mapToDouble(each -> error(each, 5.3))
                .min()
                .orElseThrow();
        assertEquals(found[0] + found[1], found[2] + found[3]);
        assertEquals(least, error(found, 5.3), 1e-13);
    }

    @Test
    void planetsMustSpaceEvenly() {
        GearTask task = new GearTask(5, 13, 80, OptionalDouble.empty(), "2 mm");
        // A ratio of 5 needs an even sun with a ring four times its size, and 5 suns must divide by 3.
        assertArrayEquals(new int[] {18, 27, 72}, teeth(PlanetarySynthesis.solve(task, 3)));
    }

    @Test
    void aRatioOutOfReachIsRefused() {
        assertThrows(Unsolvable.class, () -> new CompoundSynthesis(task(50, OptionalDouble.empty())).withStages(2));
    }
}
