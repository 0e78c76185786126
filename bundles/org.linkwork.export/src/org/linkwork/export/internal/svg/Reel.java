package org.linkwork.export.internal.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.paint.Primitive;
import org.linkwork.export.internal.Decimals;
import org.linkwork.export.internal.Markup;

/** Paints the frames of an animation. A part that only moves rigidly, such as a gear, is written once and reused. */
public final class Reel {
    /** In pixels. */
    private static final double FIT = 0.05;

    private final Markup svg;
    private final String idPrefix;
    private final Map<Form, Written> written = new HashMap<>();
    private int ids;

    /** What a part keeps from frame to frame; {@code repeat} tells apart the parts of a frame that look alike. */
    private record Form(Primitive.Pen pen, int primitives, int points, int repeat) {}

    private record Written(String id, List<Vec2> points) {}

    /** {@code idPrefix} is unique in the page. */
    public Reel(Markup svg, String idPrefix) {
        this.svg = svg;
        this.idPrefix = idPrefix;
    }

    public void frame(List<Primitive> primitives, String caption, boolean isShown) {
        svg.open("g", "class", "frame", "data-caption", caption, "display", isShown ? "inline" : "none");
        Map<Form, Integer> repeats = new HashMap<>();
        int from = 0;
        for (int i = 1; i <= primitives.size(); i++) {
            if (i == primitives.size() || !continues(primitives.get(i - 1), primitives.get(i))) {
                part(primitives.subList(from, i), repeats);
                from = i;
            }
        }
        svg.close().line();
    }

    /** A part is a run of lines in one pen, such as hatching, or any other single primitive. */
    private static boolean continues(Primitive before, Primitive next) {
        return before instanceof Primitive.Line
                && next instanceof Primitive.Line
                && before.pen().equals(next.pen());
    }

    private void part(List<Primitive> part, Map<Form, Integer> repeats) {
        if (!(part.get(0) instanceof Primitive.Line first)) {
            new SvgPainter(svg).paint(part);
            return;
        }
        List<Vec2> points = new ArrayList<>();
        part.forEach(line -> points.addAll(((Primitive.Line) line).points()));
        int repeat = repeats.merge(new Form(first.pen(), part.size(), points.size(), 0), 1, Integer::sum);
        Form form = new Form(first.pen(), part.size(), points.size(), repeat);
        Written earlier = written.get(form);
        Optional<String> motion = earlier == null ? Optional.empty() : motion(earlier.points(), points);
        if (motion.isPresent()) {
            svg.empty("use", "href", "#" + earlier.id(), "transform", motion.get());
        } else {
            String id = idPrefix + ids++;
            written.put(form, new Written(id, points));
            new SvgPainter(svg.open("g", "id", id)).paint(part);
            svg.close();
        }
    }

    /** The transform that lays one run of points on the other, if a rigid one does. */
    private static Optional<String> motion(List<Vec2> from, List<Vec2> to) {
        int middle = from.size() / 2;
        double turn = to.get(middle).minus(to.get(0)).angle()
                - from.get(middle).minus(from.get(0)).angle();
        Vec2 shift = to.get(0).minus(from.get(0).rotated(turn));
        for (int i = 0; i < from.size(); i++) {
            if (from.get(i).rotated(turn).plus(shift).distance(to.get(i)) > FIT) {
                return Optional.empty();
            }
        }
        return Optional.of("translate(" + SvgPainter.pixels(shift.x()) + " " + SvgPainter.pixels(shift.y())
                + ") rotate(" + Decimals.of(Math.toDegrees(turn), 3) + ")");
    }
}
