package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Result;
import org.linkwork.core.study.Study;
import org.linkwork.export.Drawing;
import org.linkwork.export.SvgDrawing;

/** Messages and labels answer in the units that the file is written in. */
class FileUnitsTest {
    private static final String INCHES = Texts.fourBar("%s").replace(" mm", " in");

    /** The coupler and rocker reach 200 in, and the crank's pin comes no nearer to their pivot than 400 - 100 in. */
    @Test
    void inAMessage() {
        String text = INCHES.formatted("").replace("r = 40 in", "r = 400 in");
        String message = Texts.errors(Texts.parse(text)).get(0).message();
        assertTrue(message.contains("misses by 100 in"), message);
        assertEquals("100 mm", Measure.LENGTH.format(0.1));
    }

    @Test
    void inALabelDrawnLater() {
        Study study = Texts.sound(INCHES.formatted("force on rocker at (130 in, 75 in) { value = (30 lbf, 40 lbf) }"));
        String drawn = study.report().figures().stream()
                .filter(figure -> figure.name().equals("free-rocker"))
                .map(figure -> SvgDrawing.of(Drawing.of(study, figure)))
                .findFirst()
                .orElseThrow();
        assertTrue(drawn.contains("50 lbf"), drawn);
    }

    /** 20 teeth at 8 to the inch are 2.5 in across. */
    @Test
    void aBareDiametralPitchAsksForInches() {
        Study study = Texts.sound("gears spur G { diametralPitch = 8, pinion { teeth = 20 }, wheel { teeth = 40 } }");
        Result.Scalar radius = (Result.Scalar) study.find("pinion.pitchRadius").orElseThrow();
        assertEquals("1.25 in", radius.key().unit(study.units()).format(radius.value()));
    }
}
