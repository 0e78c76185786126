package org.linkwork.analysis.gear.internal.tooth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linkwork.core.geometry.Chords;
import org.linkwork.core.geometry.Vec2;

class ToothOutlineTest {
    private static final double MODULE = 0.004;
    private static final double ERROR = 1e-6;

    /** Rolls a rack past the gear: a point on the outline is touched by the cutter and never entered. */
    @ParameterizedTest
    @CsvSource({"8, 0", "14, 0", "14, 0.4", "17, 0", "40, -0.3", "60, 1", "150, 0"})
    void isWhatARackCutterLeaves(int teeth, double shift) {
        BasicRack form = BasicRack.fullDepth(MODULE, Math.toRadians(20));
        SpurGear gear = new SpurGear(form, teeth, false, shift * MODULE, (1 + shift) * MODULE);
        List<Vec2> outline = new ToothOutline(gear, 10 * ERROR).placed(Vec2.ZERO, 0);
        for (Vec2 point : outline.subList(0, outline.size() / teeth)) {
            if (point.length() < gear.tipRadius() - ERROR) {
                double gap = IntStream.rangeClosed(-3000, 3000)
                        .mapToDouble(i -> gapToCutter(gear, point, i * 2e-3 * MODULE))
                        .min()
                        .orElseThrow();
                assertEquals(0, gap, 0.1 * ERROR, "at " + point);
            }
        }
    }

    @Test
    void fourteenTeethNeedAShift() {
        SpurGear gear = SpurGear.standard(BasicRack.fullDepth(MODULE, Math.toRadians(20)), 14, false);
        assertTrue(gear.isUndercut());
        assertEquals(0.181156, gear.leastShift() / MODULE, 1e-6);
        assertEquals(18, gear.fewestTeeth());
    }

    /** The cutter's tooth is a sharp-cornered wedge grown by the radius of its corners. */
    private static double gapToCutter(SpurGear gear, Vec2 point, double travel) {
        double angle = gear.form().pressureAngle();
        double rounding = 0.25 * MODULE / (1 - Math.sin(angle));
        Vec2 turned = point.rotated(travel / gear.pitchRadius());
        double height = turned.x() - gear.pitchRadius() - gear.shift();
        double across = Math.abs(Math.IEEEremainder(turned.y() - travel - Math.PI * MODULE / 2, Math.PI * MODULE));
        double bottom = rounding - 1.25 * MODULE;
        Vec2 corner = new Vec2(Math.PI * MODULE / 4 + bottom * Math.tan(angle) - rounding / Math.cos(angle), bottom);
        Vec2 at = new Vec2(across, height);
        double toFlank = Chords.distance(at, corner, corner.plus(Vec2.polar(1, Math.PI / 2 - angle)));
        return Math.min(toFlank, Chords.distance(at, new Vec2(0, bottom), corner)) - rounding;
    }
}
