package org.linkwork.core.internal.paint;

import java.util.List;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;

/** The three things a painter must draw, in page pixels with y down. Line ends and joins are round. */
public sealed interface Primitive {
    /** The height of text, in pixels. */
    int TEXT_SIZE = 13;

    Pen pen();

    /** What is inside an outline. */
    enum Fill {
        NONE,
        /** The ink at {@link Palette#TINT_OPACITY}. */
        TINT,
        /** The page's own colour. */
        PAPER,
        INK
    }

    /** The element shown, and how: {@code width} is in pixels. */
    record Pen(Site site, Ink ink, double width, boolean isDashed, Fill fill) {
        Pen filled(Fill with) {
            return new Pen(site, ink, width, isDashed, with);
        }

        Pen thin() {
            return new Pen(site, ink, 1, false, Fill.NONE);
        }
    }

    record Line(Pen pen, List<Vec2> points, boolean isClosed) implements Primitive {}

    record Round(Pen pen, Vec2 centre, double radius) implements Primitive {}

    /** One line of text about its centre. */
    record Text(Pen pen, Vec2 centre, String text) implements Primitive {}
}
