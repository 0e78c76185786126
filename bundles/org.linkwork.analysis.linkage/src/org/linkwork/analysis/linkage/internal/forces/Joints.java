package org.linkwork.analysis.linkage.internal.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.linkwork.analysis.linkage.internal.algebra.Sparse;
import org.linkwork.analysis.linkage.internal.constraint.Constraint;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.model.Axes;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.DrivenLinkage;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.HigherPair;
import org.linkwork.analysis.linkage.internal.model.Hinge;
import org.linkwork.analysis.linkage.internal.model.KinematicPair;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.model.Point;
import org.linkwork.core.geometry.Vec2;

/**
 * The pairs and drives of a linkage, and where each one's reaction lies in an array of readings. The readings are the
 * multipliers of all rows, then each pair's friction, then each pin's force on its first link, then each higher
 * pair's force on its second link.
 */
public final class Joints {
    private final Linkage linkage;
    private final List<Drive> drives;
    private final Equations equations;
    private final int[] firstRow;
    private final List<Rub> rubs = new ArrayList<>();
    private final List<Integer> rubbing = new ArrayList<>();
    private final List<List<Integer>> pairsAt = new ArrayList<>();

    /** {@code freedoms} is the number that the drives and holds leave. */
    public Joints(DrivenLinkage driven, int freedoms) {
        linkage = driven.linkage();
        drives = driven.drives();
        List<Constraint> constraints = new ArrayList<>(linkage.pairs());
        drives.forEach(drive -> constraints.add(drive.coordinate()));
        constraints.addAll(driven.holds());
        equations = Equations.of(linkage, constraints, freedoms);
        firstRow = new int[constraints.size() + 1];
        for (int i = 0; i < constraints.size(); i++) {
            firstRow[i + 1] = firstRow[i] + constraints.get(i).rows();
        }
        linkage.points().forEach(point -> pairsAt.add(new ArrayList<>()));
        for (int i = 0; i < pairCount(); i++) {
            register(i, linkage.pairs().get(i));
        }
    }

    public Linkage linkage() {
        return linkage;
    }

    public List<Drive> drives() {
        return drives;
    }

    public Equations equations() {
        return equations;
    }

    public List<Rub> rubs() {
        return rubs;
    }

    public boolean hasFriction() {
        return rubs.stream().anyMatch(Rub::isFriction);
    }

    /** The generalised force of a unit friction in each rub. */
    public List<Sparse> rubGradients(double[] q) {
        return rubs.stream().map(rub -> rub.gradient(q)).toList();
    }

    /** The indices of the hinges and slots at a pin. */
    List<Integer> pairsAt(Point pin) {
        return pairsAt.get(pin.index());
    }

    int width() {
        return contactSlot(pairCount());
    }

    int pairSlot(int pair) {
        return firstRow[pair];
    }

    int driveSlot(int drive) {
        return firstRow[pairCount() + drive];
    }

    int frictionSlot(int pair) {
        return equations.rows() + pair;
    }

    int rubSlot(int rub) {
        return frictionSlot(rubbing.get(rub));
    }

    /** Of x, then y, of the force that a pin puts on one of its links. */
    int pinSlot(Point pin, int link) {
        for (int pair : pairsAt(pin)) {
            if (linkage.pairs().get(pair) instanceof Hinge hinge && hinge.second() == link) {
                return pairSlot(pair);
            }
        }
        return firstLinkSlot(pin.index());
    }

    int contactSlot(int pair) {
        int lower = pairCount() - linkage.higherPairs().size();
        return firstLinkSlot(linkage.points().size()) + 2 * (pair - lower);
    }

    /** The readings that go with these multipliers and friction forces. */
    double[] readings(double[] q, double[] multipliers, double[] friction) {
        double[] readings = Arrays.copyOf(multipliers, width());
        for (int k = 0; k < friction.length; k++) {
            readings[rubSlot(k)] = friction[k];
            if (!rubs.get(k).isFriction()) {
                double[] apart = rubs.get(k).gradient(q).values();
                add(
                        readings,
                        contactSlot(rubbing.get(k)),
                        new Vec2(apart[State.PER_LINK], apart[State.PER_LINK + 1]).times(friction[k]));
            }
        }
        for (int i = 0; i < pairCount(); i++) {
            KinematicPair pair = linkage.pairs().get(i);
            if (pair instanceof Hinge hinge) {
                add(
                        readings,
                        firstLinkSlot(hinge.pin().index()),
                        new Vec2(-readings[firstRow[i]], -readings[firstRow[i] + 1]));
            } else if (!(pair instanceof Guide guide)) {
                addContact(readings, i, pair.jacobian(q));
            } else if (!guide.isSlider()) {
                add(readings, firstLinkSlot(guide.point()), guideForce(i, q, readings));
            }
        }
        return readings;
    }

    /** The force that a higher pair's first link puts on its second: x along the common normal, y along the surfaces. */
    Vec2 contactForce(int pair, Instant at) {
        Vec2 normal = touch(pair, at.state().q()).xAxis();
        Vec2 force = at.vector(contactSlot(pair));
        return new Vec2(normal.dot(force), normal.cross(force));
    }

    Axes touch(int pair, double[] q) {
        HigherPair contact = (HigherPair) linkage.pairs().get(pair);
        return contact.meeting().touch(Axes.of(q, contact.first()), Axes.of(q, contact.second()));
    }

    /** The force of a guide on what runs in it. */
    Vec2 guideForce(int pair, double[] q, double[] readings) {
        Guide guide = (Guide) linkage.pairs().get(pair);
        return Axes.of(q, guide.first())
                .place(guide.line())
                .direction(new Vec2(readings[frictionSlot(pair)], readings[firstRow[pair]]));
    }

    private void register(int index, KinematicPair pair) {
        if (pair instanceof Hinge hinge) {
            pairsAt.get(hinge.pin().index()).add(index);
        } else if (pair instanceof Guide guide && !guide.isSlider()) {
            pairsAt.get(guide.point()).add(index);
        }
        Rub.of(linkage, pair, firstRow[index]).ifPresent(rub -> {
            rubs.add(rub);
            rubbing.add(index);
        });
    }

    private void addContact(double[] readings, int pair, double[][] jacobian) {
        for (int row = 0; row < jacobian.length; row++) {
            for (int i = 0; i < 2; i++) {
                readings[contactSlot(pair) + i] += readings[firstRow[pair] + row] * jacobian[row][State.PER_LINK + i];
            }
        }
    }

    private int firstLinkSlot(int point) {
        return frictionSlot(pairCount()) + 2 * point;
    }

    private int pairCount() {
        return linkage.pairs().size();
    }

    private static void add(double[] readings, int slot, Vec2 force) {
        readings[slot] += force.x();
        readings[slot + 1] += force.y();
    }
}
