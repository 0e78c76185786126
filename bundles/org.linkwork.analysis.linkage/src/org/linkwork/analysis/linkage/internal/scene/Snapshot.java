package org.linkwork.analysis.linkage.internal.scene;

import java.util.function.IntFunction;
import org.linkwork.analysis.linkage.internal.model.Axes;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.core.geometry.Vec2;

/** Where the points and links are in one picture. In a drawing that is not assembled the two need not agree. */
public record Snapshot(IntFunction<Vec2> points, IntFunction<Axes> axes) {
    public static Snapshot drawn(Linkage linkage) {
        return new Snapshot(point -> linkage.point(point).drawn(), link -> linkage.link(link)
                .drawn());
    }

    /** The first of some poses. A pin that no link holds stays where it is drawn. */
    public static Snapshot of(Linkage linkage, Poses poses) {
        return new Snapshot(
                point -> linkage.point(point).links().isEmpty()
                        ? linkage.point(point).drawn()
                        : poses.point(point).at(0, 0),
                link -> poses.axes(link, 0));
    }

    public Vec2 point(int point) {
        return points.apply(point);
    }

    public Axes link(int link) {
        return axes.apply(link);
    }
}
