package org.linkwork.analysis.cam.internal.report;

import java.util.List;
import java.util.function.DoubleFunction;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Figure;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.ChordError;

/** The figure of a cam's outline to cut. */
final class Outlines {
    private Outlines() {}

    /** {@code outline} takes a chord error. */
    static void report(CamJob job, String what, double radius, boolean isUndercut, DoubleFunction<List<Vec2>> outline) {
        double error = ChordError.of(job.model(), radius);
        String title = what + ", within " + Measure.LENGTH.format(error)
                + (isUndercut ? " (undercut: it will not give the lift asked for)" : "");
        job.report()
                .put(CamResults.UNDERCUT, isUndercut)
                .put(ChordError.RESULT, error)
                .add(Figure.still("profile", title, Figure.Use.PROFILE, () -> new SceneBuilder()
                        .path(Shape.Stroke.LOOP, outline.apply(error))
                        .build()));
    }
}
