package org.linkwork.analysis.cam.internal.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.linkwork.analysis.cam.internal.follower.Arm;
import org.linkwork.analysis.cam.internal.follower.DiscCam;
import org.linkwork.analysis.cam.internal.lift.Lift;
import org.linkwork.analysis.cam.internal.lift.Segment;
import org.linkwork.core.geometry.Vec2;

/**
 * The least base radius that keeps a knife edge or round tip within a pressure angle, with the follower's line or pivot
 * unchanged. Each cam angle bounds the starting position in closed form; the tightest bound decides.
 */
record LeastBase(DiscCam cam, double limit) {
    /** Over these segments; NaN when no base will do. */
    double over(List<Segment> segments) {
        double prime = cam.mount() instanceof Arm arm ? swinging(arm, segments) : sliding(segments);
        return Math.max(0, prime - cam.tipRadius());
    }

    private double sliding(List<Segment> segments) {
        double offset = cam.mount().anchor(0).x();
        double height = greatest(
                segments, lift -> Math.abs(lift.first() - cam.sense() * offset) / Math.tan(limit) - lift.value());
        return Math.hypot(Math.max(0, height), offset);
    }

    /** With tan(pressure angle) = |a - cos f| / sin f for an arm angle f, f lies within the limit of acos(a cos limit). */
    private double swinging(Arm arm, List<Segment> segments) {
        double distance = arm.pivot().length();
        ToDoubleFunction<Lift> cos =
                lift -> arm.length() * (1 - arm.turn() * cam.sense() * lift.first()) * Math.cos(limit) / distance;
        if (greatest(segments, lift -> Math.abs(cos.applyAsDouble(lift))) > 1) {
            return Double.NaN;
        }
        ToDoubleFunction<Lift> middle = lift -> Math.acos(cos.applyAsDouble(lift));
        double least =
                Math.max(0, greatest(segments, lift -> Math.abs(middle.applyAsDouble(lift) - limit) - lift.value()));
        double most = Math.PI
                - greatest(segments, lift -> Math.abs(Math.PI - middle.applyAsDouble(lift) - limit) + lift.value());
        return least > most ? Double.NaN : Vec2.polar(arm.length(), least).distance(new Vec2(distance, 0));
    }

    private static double greatest(List<Segment> segments, ToDoubleFunction<Lift> function) {
        return segments.stream()
                .mapToDouble(segment -> segment.greatest(function).value())
                .max()
                .orElseThrow();
    }
}
