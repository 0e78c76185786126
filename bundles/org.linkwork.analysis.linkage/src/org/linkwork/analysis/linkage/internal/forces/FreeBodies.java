package org.linkwork.analysis.linkage.internal.forces;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.analysis.linkage.internal.load.Push;
import org.linkwork.analysis.linkage.internal.model.Axes;
import org.linkwork.analysis.linkage.internal.model.Coordinate;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.HigherPair;
import org.linkwork.analysis.linkage.internal.model.Hinge;
import org.linkwork.analysis.linkage.internal.model.KinematicPair;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.model.Point;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Table;

/** Every force and couple on each link at an instant, for tables and drawings. */
public record FreeBodies(Kinetostatics statics) {
    /** What the pins, guides and higher pairs put on each link, the frame included. */
    List<Push> reactions(Instant at) {
        List<Push> pushes = new ArrayList<>();
        linkage().points().forEach(pin -> addPin(pushes, pin, at));
        for (int i = 0; i < linkage().pairs().size(); i++) {
            addPair(pushes, i, at);
        }
        return pushes;
    }

    /** Those, with the drives, the loads and the inertia loads: on each moving link they balance. */
    List<Push> all(Instant at) {
        List<Push> pushes = reactions(at);
        Joints joints = statics.joints();
        for (int i = 0; i < joints.drives().size(); i++) {
            Push push = along(joints.drives().get(i).coordinate(), at.readings()[joints.driveSlot(i)], at, "drive");
            pushes.add(push);
            pushes.add(push.reactionOn(joints.drives().get(i).coordinate().first()));
        }
        pushes.addAll(statics.loading().pushes(at.state(), at.input()));
        return pushes;
    }

    public Table table(Instant at) {
        List<List<Table.Cell>> rows = reactions(at).stream()
                .map(push -> List.of(
                        Table.Cell.of(push.name()),
                        Table.Cell.of(linkage().link(push.link()).name()),
                        Table.Cell.of(push.force().x(), Measure.FORCE),
                        Table.Cell.of(push.force().y(), Measure.FORCE),
                        Table.Cell.of(push.force().length(), Measure.FORCE),
                        Table.Cell.of(push.couple(), Measure.TORQUE)))
                .toList();
        return new Table("Reactions", List.of("at", "on", "x", "y", "magnitude", "couple"), rows, false);
    }

    private void addPin(List<Push> pushes, Point pin, Instant at) {
        Joints joints = statics.joints();
        if (joints.pairsAt(pin).isEmpty()) {
            return;
        }
        for (int link : pin.links()) {
            double couple = 0;
            for (int index : joints.pairsAt(pin)) {
                if (linkage().pairs().get(index) instanceof Hinge hinge) {
                    double friction = at.readings()[joints.frictionSlot(index)];
                    couple += (hinge.second() == link ? friction : 0) - (hinge.first() == link ? friction : 0);
                }
            }
            Vec2 place =
                    Axes.of(at.state().q(), link).point(linkage().link(link).local(pin.index()));
            pushes.add(new Push(link, place, at.vector(joints.pinSlot(pin, link)), couple, pin.name()));
        }
    }

    private void addPair(List<Push> pushes, int index, Instant at) {
        Joints joints = statics.joints();
        KinematicPair pair = linkage().pairs().get(index);
        Axes second = Axes.of(at.state().q(), pair.second());
        if (pair instanceof Guide guide) {
            double couple = guide.isSlider() ? at.readings()[joints.pairSlot(index) + 1] : 0;
            Push push = new Push(
                    guide.second(),
                    second.point(guide.runner()),
                    joints.guideForce(index, at.state().q(), at.readings()),
                    couple,
                    guide.isSlider() ? "guide" : "slot");
            pushes.add(push.reactionOn(guide.first()));
            if (guide.isSlider()) {
                pushes.add(push);
            }
        } else if (pair instanceof HigherPair contact) {
            Push push = new Push(
                    pair.second(),
                    joints.touch(index, at.state().q()).origin(),
                    at.vector(joints.contactSlot(index)),
                    0,
                    contact.source().schema().kind());
            pushes.add(push);
            pushes.add(push.reactionOn(pair.first()));
        }
    }

    private Push along(Coordinate coordinate, double effort, Instant at, String name) {
        Axes second = Axes.of(at.state().q(), coordinate.second());
        if (coordinate instanceof Coordinate.Travel travel) {
            Vec2 line = Axes.of(at.state().q(), travel.first())
                    .direction(travel.guide().line().xAxis());
            return new Push(travel.second(), second.point(travel.guide().runner()), line.times(effort), 0, name);
        }
        Link link = linkage().link(coordinate.second());
        Vec2 pivot = link.points().stream()
                .filter(point -> linkage().point(point).links().contains(coordinate.first()))
                .map(link::local)
                .findFirst()
                .orElse(Vec2.ZERO);
        return new Push(link.index(), second.point(pivot), Vec2.ZERO, effort, name);
    }

    private Linkage linkage() {
        return statics.joints().linkage();
    }
}
