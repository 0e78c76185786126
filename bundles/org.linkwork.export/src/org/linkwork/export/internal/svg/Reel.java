package org.linkwork.export.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.paint.Primitive;
import org.linkwork.export.internal.Decimals;
import org.linkwork.export.internal.Markup;

/** Paints the frames of an animation. A long outline that only moves rigidly, such as a gear's, is written once. */
public final class Reel {
    private static final int FEWEST_POINTS_WORTH_SHARING = 8;
    /** In pixels. */
    private static final double FIT = 0.05;

    private final Markup svg;
    private final String idPrefix;
    private final List<Primitive.Line> shared = new ArrayList<>();
    private boolean started;

    /** {@code idPrefix} is unique in the page. */
    public Reel(Markup svg, String idPrefix) {
        this.svg = svg;
        this.idPrefix = idPrefix;
    }

    public void frame(List<Primitive> primitives, String caption, boolean isShown) {
        SvgPainter painter = new SvgPainter(svg);
        svg.open("g", "class", "frame", "data-caption", caption, "display", isShown ? "inline" : "none");
        int next = 0;
        for (Primitive primitive : primitives) {
            if (!(primitive instanceof Primitive.Line line) || line.points().size() < FEWEST_POINTS_WORTH_SHARING) {
                painter.paint(primitive);
            } else if (started) {
                String id = "#" + idPrefix + next;
                Optional<String> motion = next < shared.size() ? motion(shared.get(next), line) : Optional.empty();
                motion.ifPresentOrElse(m -> svg.empty("use", "href", id, "transform", m), () -> painter.paint(line));
                next++;
            } else {
                svg.open("g", "id", idPrefix + shared.size());
                painter.paint(line);
                svg.close();
                shared.add(line);
            }
        }
        svg.close().line();
        started = true;
    }

    /** The transform that lays one line on the other, if a rigid one does. */
    private static Optional<String> motion(Primitive.Line first, Primitive.Line now) {
        List<Vec2> from = first.points();
        List<Vec2> to = now.points();
        if (from.size() != to.size() || !first.pen().equals(now.pen()) || first.isClosed() != now.isClosed()) {
            return Optional.empty();
        }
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
