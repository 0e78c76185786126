package org.linkwork.core.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.linkwork.core.diagnostic.Cancellation;

/** Turns smooth curves, joined end to end, into one polyline that strays from them by less than a chord error. */
public final class Chords {
    private static final int PROBES = 8;
    private static final int DEEPEST = 24;
    /** Leaves room for the curve to stray further between probes than at them. */
    private static final double MARGIN = 0.9;

    private final List<Vec2> points = new ArrayList<>();
    private final double error;

    public Chords(double error) {
        this.error = error;
    }

    /** Adds a curve between two values of its parameter, starting from {@code parts} equal steps. */
    public Chords follow(DoubleFunction<Vec2> curve, double from, double to, int parts) {
        add(curve.apply(from));
        for (int i = 0; i < parts; i++) {
            Cancellation.check();
            halve(curve, from + (to - from) * i / parts, from + (to - from) * (i + 1) / parts, DEEPEST);
        }
        return this;
    }

    public List<Vec2> points() {
        return List.copyOf(points);
    }

    /** The points of a closed curve, whose first is not repeated at the end. */
    public List<Vec2> loop() {
        int last = points.size() - 1;
        return List.copyOf(last > 0 && coincide(points.get(0), points.get(last)) ? points.subList(0, last) : points);
    }

    /** The distance from a point to the chord from {@code a} to {@code b}. */
    public static double distance(Vec2 point, Vec2 a, Vec2 b) {
        Vec2 chord = b.minus(a);
        double square = chord.dot(chord);
        double along = square == 0 ? 0 : point.minus(a).dot(chord) / square;
        return point.distance(a.towards(b, Math.max(0, Math.min(1, along))));
    }

    private void halve(DoubleFunction<Vec2> curve, double from, double to, int depth) {
        Vec2 start = curve.apply(from);
        Vec2 end = curve.apply(to);
        for (int i = 1; i < PROBES && depth > 0; i++) {
            if (distance(curve.apply(from + (to - from) * i / PROBES), start, end) > MARGIN * error) {
                halve(curve, from, (from + to) / 2, depth - 1);
                halve(curve, (from + to) / 2, to, depth - 1);
                return;
            }
        }
        add(end);
    }

    private void add(Vec2 point) {
        if (points.isEmpty() || !coincide(points.get(points.size() - 1), point)) {
            points.add(point);
        }
    }

    private boolean coincide(Vec2 a, Vec2 b) {
        return a.distance(b) < 1e-3 * error;
    }
}
