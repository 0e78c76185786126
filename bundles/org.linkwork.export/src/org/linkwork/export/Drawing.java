package org.linkwork.export;

import java.util.List;
import org.linkwork.core.report.Figure;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.study.Study;

/** A figure of a study at one position, with overlays: what a drawing file holds. */
public record Drawing(Study study, Figure figure, List<Figure> overlays, Position position) {
    public static Drawing of(Study study, Figure figure) {
        return new Drawing(study, figure, List.of(), Position.START);
    }

    Scene scene() {
        return overlays.stream().map(this::sceneOf).reduce(sceneOf(figure), Scene::under);
    }

    /** Such as "Inlet: Cam profile". */
    String title() {
        String pose = figure.motion()
                .map(motion ->
                        ", " + motion.name() + " = " + study.units().format(position.on(motion), motion.measure()))
                .orElse("");
        return study.name() + ": " + figure.title() + pose;
    }

    private Scene sceneOf(Figure shown) {
        return shown.motion().map(motion -> shown.at(position.on(motion))).orElseGet(shown::start);
    }
}
