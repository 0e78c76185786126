package org.linkwork.analysis.linkage.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.analysis.linkage.internal.model.Axes;
import org.linkwork.analysis.linkage.internal.model.Coordinate;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.model.Point;
import org.linkwork.analysis.linkage.internal.model.Surface;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;

/** Draws the kinematic diagram of a linkage. Each shape is tagged with the element it shows. */
public final class Sketch {
    /** Guides reach this fraction of the size past the travel along them. */
    private static final double OVERRUN = 0.15;

    /** Names would hide a linkage that has more points than this. */
    private static final int MOST_LABELLED = 60;

    private final Linkage linkage;
    private final List<Drive> drives;
    private final List<Drive.Span> travels;
    private final List<Shape> traces;
    private final SurfaceOutlines outlines;

    /** {@code travels} holds the travel along each guide; the traces go behind the links; the poses span the motion. */
    Sketch(Linkage linkage, List<Drive> drives, List<Drive.Span> travels, List<Shape> traces, List<Snapshot> poses) {
        outlines = new SurfaceOutlines(linkage, poses);
        this.linkage = linkage;
        this.drives = drives;
        this.travels = travels;
        this.traces = traces;
    }

    /** For a linkage whose motion is not known. */
    public static Sketch still(Linkage linkage, List<Drive> drives) {
        List<Drive.Span> travels = linkage.guides().stream()
                .map(guide -> linkage.drawnOnLine(guide).x())
                .map(travel -> new Drive.Span(travel - OVERRUN * linkage.size(), travel + OVERRUN * linkage.size()))
                .toList();
        return new Sketch(linkage, drives, travels, List.of(), List.of(Snapshot.drawn(linkage)));
    }

    public Scene draw(Snapshot pose) {
        SceneBuilder scene = new SceneBuilder();
        for (Surface surface : linkage.surfaces()) {
            boolean isMate = linkage.higherPairs().stream()
                    .anyMatch(pair -> pair.meeting().second() == surface);
            scene.pen(
                    surface.source().site(),
                    surface.link() == Link.FRAME ? Ink.FRAME : isMate ? Ink.MATE : ink(surface.link()));
            outlines.draw(scene, pose, surface);
            if (surface instanceof Surface.Flat flat && flat.link() != Link.FRAME) {
                stem(
                        scene,
                        pose,
                        flat.link(),
                        pose.link(flat.link()).point(flat.line().origin()));
            }
        }
        traces.forEach(scene::add);
        for (int i = 0; i < travels.size(); i++) {
            guide(scene, pose, linkage.guides().get(i), travels.get(i));
        }
        linkage.points().stream()
                .filter(point ->
                        point.isFixed() && (!point.isTracer() || point.links().size() > 1))
                .forEach(point -> scene.pen(point.site(), Ink.FRAME).mark(Symbol.GROUND, pose.point(point.index())));
        linkage.movingLinks().forEach(link -> link(scene, pose, link));
        linkage.guides().stream().filter(Guide::isSlider).forEach(guide -> block(scene, pose, guide));
        drives.forEach(drive -> drive(scene, pose, drive));
        linkage.points().forEach(point -> point(scene, pose, point));
        return scene.build();
    }

    private void guide(SceneBuilder scene, Snapshot pose, Guide guide, Drive.Span travel) {
        Axes carrier = pose.link(guide.first());
        Axes line = carrier.place(guide.line());
        double overrun = OVERRUN * linkage.size();
        double low = travel.low() - overrun;
        double high = travel.high() + overrun;
        boolean isFixed = guide.first() == Link.FRAME;
        if (!isFixed) {
            stem(
                    scene,
                    pose,
                    guide.first(),
                    line.point(new Vec2(
                            Math.max(
                                    low,
                                    Math.min(high, line.local(carrier.origin()).x())),
                            0)));
        }
        Shape.Stroke stroke =
                !guide.isSlider() ? Shape.Stroke.SLOT : isFixed ? Shape.Stroke.HATCHED : Shape.Stroke.LINK;
        scene.pen(guide.source().site(), isFixed ? Ink.FRAME : ink(guide.first()))
                .path(stroke, line.point(new Vec2(low, 0)), line.point(new Vec2(high, 0)));
    }

    /** Joins a guide or a face to the rest of its link. */
    private void stem(SceneBuilder scene, Snapshot pose, int link, Vec2 to) {
        Vec2 origin = pose.link(link).origin();
        if (to.distance(origin) > 1e-6 * linkage.size()) {
            pen(scene, linkage.link(link)).link(origin, to);
        }
    }

    private void link(SceneBuilder scene, Snapshot pose, Link link) {
        List<Vec2> corners =
                new ArrayList<>(link.points().stream().map(pose::point).toList());
        if (link.pinCount() == 0) {
            corners.add(pose.link(link.index()).origin());
        }
        if (corners.size() > 1) {
            pen(scene, link).path(Shape.Stroke.LINK, corners);
        }
    }

    private void block(SceneBuilder scene, Snapshot pose, Guide guide) {
        Vec2 runner = guide.point() == Guide.NO_PIN ? pose.link(guide.second()).origin() : pose.point(guide.point());
        pen(scene, linkage.link(guide.second()))
                .mark(
                        Symbol.SLIDER,
                        runner,
                        pose.link(guide.first()).place(guide.line()).angle());
    }

    private void drive(SceneBuilder scene, Snapshot pose, Drive drive) {
        scene.pen(drive.site(), Ink.DRIVE);
        Link link = linkage.link(drive.coordinate().second());
        if (drive.coordinate() instanceof Coordinate.Travel travel) {
            Guide guide = travel.guide();
            double angle = pose.link(guide.first()).place(guide.line()).angle() + (drive.direction() < 0 ? Math.PI : 0);
            scene.mark(Symbol.PUSH, pose.link(link.index()).point(guide.runner()), angle);
            return;
        }
        link.points().stream()
                .filter(pin ->
                        linkage.point(pin).links().contains(drive.coordinate().first()))
                .findFirst()
                .ifPresent(pin -> scene.mark(
                        drive.direction() < 0 ? Symbol.TURN_RIGHT : Symbol.TURN_LEFT,
                        pose.point(pin),
                        pose.link(link.index()).angle()));
    }

    private void point(SceneBuilder scene, Snapshot pose, Point point) {
        Vec2 place = pose.point(point.index());
        boolean isDot = point.isTracer() && point.links().size() == 1;
        scene.pen(point.site(), isDot ? Ink.TRACE : point.isFixed() ? Ink.FRAME : Ink.BODY)
                .mark(isDot ? Symbol.POINT : Symbol.PIN, place);
        if (linkage.points().size() <= MOST_LABELLED) {
            scene.pen(Ink.TEXT).label(place, point.name());
        }
    }

    private SceneBuilder pen(SceneBuilder scene, Link link) {
        return scene.pen(link.site(), ink(link.index()));
    }

    private Ink ink(int link) {
        return drives.stream().anyMatch(drive -> drive.coordinate().second() == link) ? Ink.DRIVE : Ink.BODY;
    }
}
