package org.linkwork.core.internal.paint;

import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.geometry.Vec2;

/**
 * Maps the world (metres, y up) onto a page (pixels, y down), in doubles.
 *
 * @param centre the world point in the middle of the page
 * @param scale pixels per metre
 */
public record Viewport(Vec2 centre, double scale, double width, double height) {
    /** The size given to a scene that has none, in metres. */
    private static final double POINT_SIZE = 0.2;

    /** Shows all of {@code world}, with a margin in pixels. */
    public static Viewport fitting(Bounds world, double width, double height, double margin) {
        double across = Math.max(1, width - 2 * margin);
        double down = Math.max(1, height - 2 * margin);
        double scale = Math.min(across / world.width(), down / world.height());
        return new Viewport(
                world.centre(), Double.isFinite(scale) ? scale : Math.min(across, down) / POINT_SIZE, width, height);
    }

    public Vec2 toPage(Vec2 world) {
        return new Vec2(width / 2 + (world.x() - centre.x()) * scale, height / 2 - (world.y() - centre.y()) * scale);
    }

    public Vec2 toWorld(Vec2 page) {
        return new Vec2(centre.x() + (page.x() - width / 2) / scale, centre.y() - (page.y() - height / 2) / scale);
    }

    /** Magnified so that the world point under {@code page} stays there. */
    public Viewport zoomedAbout(Vec2 page, double factor) {
        return new Viewport(toWorld(page).towards(centre, 1 / factor), scale * factor, width, height);
    }

    /** With the drawing moved by this many pixels. */
    public Viewport panned(double right, double down) {
        return new Viewport(centre.plus(new Vec2(-right, down).times(1 / scale)), scale, width, height);
    }

    public Viewport resized(double newWidth, double newHeight) {
        return new Viewport(centre, scale, newWidth, newHeight);
    }

    /** The largest of 1, 2 or 5 times a power of ten that is no more than {@code limit}: for scale bars and grids. */
    public static double roundStep(double limit) {
        double power = Math.pow(10, Math.floor(Math.log10(limit)));
        double leading = limit / power;
        return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
    }
}
