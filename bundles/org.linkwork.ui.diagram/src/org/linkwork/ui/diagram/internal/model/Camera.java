package org.linkwork.ui.diagram.internal.model;

import java.util.function.Supplier;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.paint.Viewport;

/** The part of the world that is on screen. It keeps the model in view until the user takes over. */
public final class Camera {
    private static final double MARGIN = 48;

    /** Blank paper: two pixels to the millimetre, with the origin towards the lower left. */
    private static final Viewport BLANK = new Viewport(new Vec2(0.06, 0.04), 2000, 1, 1);

    /** How far one may zoom in or out from the fitted view. */
    private static final double MOST_ZOOM = 1000;

    private final Supplier<Bounds> subject;
    private final Runnable moved;
    private Viewport view = BLANK;
    private double fittedScale = BLANK.scale();
    private boolean isFollowing = true;

    Camera(Supplier<Bounds> subject, Runnable moved) {
        this.subject = subject;
        this.moved = moved;
    }

    public Viewport view() {
        return view;
    }

    /** The length of one pixel, in metres. */
    public double resolution() {
        return 1 / view.scale();
    }

    public void fit() {
        Bounds bounds = subject.get();
        double margin = Math.min(MARGIN, Math.min(view.width(), view.height()) / 5);
        view = bounds.isEmpty()
                ? BLANK.resized(view.width(), view.height())
                : Viewport.fitting(bounds, view.width(), view.height(), margin);
        fittedScale = view.scale();
        isFollowing = true;
        moved.run();
    }

    public void resize(double width, double height) {
        view = view.resized(Math.max(1, width), Math.max(1, height));
        if (isFollowing) {
            fit();
        } else {
            moved.run();
        }
    }

    public void zoom(Vec2 pixel, double factor) {
        double scale = Math.max(fittedScale / MOST_ZOOM, Math.min(fittedScale * MOST_ZOOM, view.scale() * factor));
        takeOver(view.zoomedAbout(pixel, scale / view.scale()));
    }

    public void zoom(double factor) {
        zoom(view.toPage(view.centre()), factor);
    }

    public void pan(double right, double down) {
        takeOver(view.panned(right, down));
    }

    /** Keeps the paper still under the pointer while the user draws on it. */
    public void hold() {
        isFollowing = false;
    }

    /** Fits a changed model again if it no longer lies in view, or has shrunk to a speck. */
    void follow() {
        if (isFollowing) {
            reveal();
        }
    }

    void reveal() {
        Bounds bounds = subject.get();
        Bounds shown =
                Bounds.EMPTY.with(view.toWorld(Vec2.ZERO)).with(view.toWorld(new Vec2(view.width(), view.height())));
        double share = Math.max(bounds.width() / shown.width(), bounds.height() / shown.height());
        if (!bounds.isEmpty() && (!shown.with(bounds).equals(shown) || share < 0.2)) {
            fit();
        }
    }

    private void takeOver(Viewport chosen) {
        view = chosen;
        isFollowing = false;
        moved.run();
    }
}
