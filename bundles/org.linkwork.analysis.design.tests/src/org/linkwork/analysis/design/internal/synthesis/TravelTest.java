package org.linkwork.analysis.design.internal.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.linkwork.core.geometry.Vec2;

class TravelTest {
    /** Ground along +x; each position is a crank angle in degrees, on the upper branch unless 1000 is added. */
    private static Travel through(double ground, double crank, double coupler, double rocker, double... inputs) {
        Vec2 pivot = new Vec2(ground, 0);
        List<FourBar> positions = Arrays.stream(inputs)
                .mapToObj(input -> {
                    Vec2 pin = Vec2.polar(crank, Math.toRadians(input > 500 ? input - 1000 : input));
                    return new FourBar(
                            Vec2.ZERO, pin, FourBar.apex(pin, coupler, pivot, rocker, input > 500 ? -1 : 1), pivot);
                })
                .toList();
        return Travel.through(positions, "pose");
    }

    private static void assertDefect(String kind, Travel travel) {
        assertTrue(
                travel.defect().orElse("none").startsWith(kind), travel.defect().toString());
    }

    @Test
    void aCrankThatTurnsFullyTakesTheDirectionThatKeepsTheOrder() {
        assertEquals(Math.toRadians(190), through(4, 1, 3.5, 3, 10, 100, 200).sweep(), 1e-12);
        Travel backwards = through(4, 1, 3.5, 3, 10, 200, 100);
        assertEquals(Math.toRadians(-270), backwards.sweep(), 1e-12);
        assertDefect("none", backwards);
    }

    @Test
    void aPoseOnTheMirrorAssemblyIsABranchDefect() {
        assertDefect("branch defect: pose 3", through(4, 1, 3.5, 3, 10, 100, 1200));
    }

    @Test
    void aRockingCrankMustMeetThePosesInOrder() {
        // 4/3/2/2.5 rocks between -78.6 and 78.6 deg.
        assertDefect("none", through(4, 3, 2, 2.5, 60, 0, -70));
        assertDefect("order defect", through(4, 3, 2, 2.5, 0, 60, -70));
    }

    @Test
    void aCrankThatRocksThroughHalfATurnIsFollowedAcrossIt() {
        Travel travel = through(2, 1.8, 4, 2.5, 100, 180, -100);
        assertDefect("none", travel);
        assertEquals(Math.toRadians(160), travel.sweep(), 1e-12);
    }

    @Test
    void theTwoRangesOfAGrashofRockerAreSeparateCircuits() {
        assertDefect("circuit defect: pose 2", through(4, 3, 1, 3.5, 60, -60));
    }

    @Test
    void aChangePointOnTheWayIsADeadPoint() {
        assertDefect("dead point", through(4, 1, 4, 1.00001, 150, 170, 200));
    }
}
