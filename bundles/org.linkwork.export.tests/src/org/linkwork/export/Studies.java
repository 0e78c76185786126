package org.linkwork.export;

import java.util.List;
import java.util.Optional;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Units;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.study.Location;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.study.Study;
import org.linkwork.core.study.Verdict;

/** A crank of 50 mm, reported by hand, with text that would be markup or a formula if it were not escaped. */
final class Studies {
    static final String MARKUP = "</text></pre><script>alert(1)</script>&\u001b";
    static final Location PLACE = new Location("a.mech", 3, 9, 30, 2, "\tlength 40 // " + MARKUP);
    static final List<Vec2> TRIANGLE = List.of(new Vec2(-0.01, 0), new Vec2(0.03, 0), new Vec2(0, 0.0200005));

    private Studies() {}

    static Study crank() {
        Domain turn = Domain.cycle("input", Measure.ANGLE, 0, 2 * Math.PI);
        ReportBuilder report = new ReportBuilder()
                .put(ResultKey.number("count", Measure.NUMBER, "Links."), 2)
                .put(ResultKey.number("reaction", Measure.FORCE, "Undetermined."), Double.NaN)
                .put(ResultKey.flag("turns", "Whether it turns."), true)
                .input(ResultKey.series("input", Measure.ANGLE, "Crank angle.").detail(), turn)
                .series(ResultKey.series("A.x", Measure.LENGTH, "Across."), turn, angle -> 0.05 * Math.cos(angle))
                .add(Plot.of("Travel", "input", "A.x"))
                .add(Figure.moving("sketch", "Sketch", Figure.Use.MAIN, turn, angle -> new SceneBuilder()
                        .pen(Site.of("link crank"), Ink.BODY)
                        .link(Vec2.ZERO, Vec2.polar(0.05, angle))
                        .label(Vec2.ZERO, MARKUP)
                        .build()))
                .add(Figure.still("profile", "Plate", Figure.Use.PROFILE, () -> new SceneBuilder()
                        .path(Shape.Stroke.LOOP, TRIANGLE)
                        .build()));
        return of(report);
    }

    static Study of(ReportBuilder report) {
        return new Study(
                "Crank",
                "mechanism",
                "",
                PLACE,
                "A crank.",
                MARKUP,
                List.of(new Parameter("r", 0.05, Measure.LENGTH, Units.of("cm"), Optional.empty(), false, MARKUP)),
                report.build(),
                List.of(new Result.Word(ResultKey.word("tag", "An output."), "=1+1")),
                List.of(new Verdict("require A.x.max < 4 cm", false, "5 cm", PLACE)),
                new DisplayUnits(List.of(Units.of("cm"))));
    }
}
