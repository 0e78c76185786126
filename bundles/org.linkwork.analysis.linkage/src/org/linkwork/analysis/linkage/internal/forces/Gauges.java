package org.linkwork.analysis.linkage.internal.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linkwork.analysis.linkage.internal.forces.Gauge.Part;
import org.linkwork.analysis.linkage.internal.load.Body;
import org.linkwork.analysis.linkage.internal.load.Connector;
import org.linkwork.analysis.linkage.internal.load.LoadSchemas;
import org.linkwork.analysis.linkage.internal.load.Push;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.HigherPair;
import org.linkwork.analysis.linkage.internal.model.KinematicPair;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.model.Point;
import org.linkwork.analysis.linkage.internal.results.GuidePart;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.References;

/** Lists the force results of a linkage, each with the way to read it off an instant. */
public final class Gauges {
    /** With more pins than this, a summary leaves their loads out. */
    private static final int PINS_IN_SUMMARY = 16;

    private final Kinetostatics statics;
    private final Joints joints;
    private final Linkage linkage;
    private final Iterator<String> guideNames;
    private final List<Gauge> gauges = new ArrayList<>();

    private Gauges(Kinetostatics statics) {
        this.statics = statics;
        joints = statics.joints();
        linkage = joints.linkage();
        guideNames = GuidePart.names(linkage).iterator();
    }

    public static List<Gauge> of(Kinetostatics statics) {
        Gauges all = new Gauges(statics);
        all.drives();
        all.linkage.points().forEach(all::pin);
        IntStream.range(0, all.linkage.pairs().size()).forEach(all::pair);
        statics.loading().connectors().forEach(all::connector);
        all.frictionLoss();
        all.shaking();
        statics.loading().bodies().forEach(all::inertia);
        return all.gauges;
    }

    private void drives() {
        List<Drive> drives = joints.drives();
        if (!drives.isEmpty()) {
            drive(0, ForceKeys.EFFORT.headline(drives.size() == 1), ForceKeys.POWER.headline(drives.size() == 1));
        }
        Set<String> named = new HashSet<>();
        for (int i = 0; i < drives.size() && drives.size() > 1; i++) {
            Element source = drives.get(i).source();
            String name = named.add(source.name())
                    ? source.name()
                    : source.name() + "." + source.host().orElse(References.FRAME);
            drive(i, ForceKeys.EACH_EFFORT.of(name), ForceKeys.EACH_POWER.of(name));
        }
    }

    private void drive(int index, ResultKey effort, ResultKey power) {
        Drive drive = joints.drives().get(index);
        int slot = joints.driveSlot(index);
        boolean moves = drive.speed() != 0;
        add(effort.as(drive.coordinate().isAngle() ? Measure.TORQUE : Measure.FORCE), slot(slot));
        add(
                moves ? power : power.detail(),
                at -> at.readings()[slot] * drive.coordinate().rate(at.state()));
    }

    private void pin(Point pin) {
        if (joints.pairsAt(pin).isEmpty()) {
            return;
        }
        int[] slots =
                pin.links().stream().mapToInt(link -> joints.pinSlot(pin, link)).toArray();
        boolean shown = linkage.points().size() <= PINS_IN_SUMMARY
                && Arrays.stream(slots).noneMatch(slot -> statics.isUndetermined(slot, 2));
        List<Part> parts = Arrays.stream(slots)
                .boxed()
                .flatMap(slot -> Stream.of(slot(slot), slot(slot + 1)))
                .toList();
        gauges.add(new Gauge(ForceKeys.PIN.of(pin.name()).headline(shown), parts, Gauges::longest));
        for (int i = 0; i < slots.length; i++) {
            String link = linkage.link(pin.links().get(i)).name();
            add(ForceKeys.PIN_X.of(pin.name()).of(link), parts.get(2 * i));
            add(ForceKeys.PIN_Y.of(pin.name()).of(link), parts.get(2 * i + 1));
        }
    }

    private void pair(int index) {
        KinematicPair pair = linkage.pairs().get(index);
        if (pair instanceof Guide guide) {
            String name = guideNames.next();
            reading(ForceKeys.NORMAL.of(name), joints.pairSlot(index));
            if (guide.isSlider()) {
                reading(ForceKeys.MOMENT.of(name), joints.pairSlot(index) + 1);
            }
            if (guide.source().has(LoadSchemas.FRICTION)) {
                reading(ForceKeys.DRAG.of(name), joints.frictionSlot(index));
            }
        } else if (pair instanceof HigherPair contact) {
            boolean isKnown = !statics.isUndetermined(joints.contactSlot(index), 2);
            boolean grips = contact.type() != HigherPair.Type.CAM;
            Part normal = at -> joints.contactForce(index, at).x();
            Part along = at -> joints.contactForce(index, at).y();
            gauges.add(new Gauge(
                    ForceKeys.CONTACT.of(contact.name()).headline(isKnown && grips),
                    List.of(normal, along),
                    Gauges::longest));
            add(ForceKeys.PRESS.of(contact.name()).headline(isKnown), normal);
            if (grips) {
                gauges.add(new Gauge(
                        ForceKeys.GRIP.of(contact.name()).headline(isKnown),
                        List.of(along),
                        force -> Math.abs(force[0])));
            }
        }
    }

    private void connector(Connector connector) {
        String name = connector.source().name();
        if (connector.isTorsional()) {
            add(ForceKeys.TORQUE.of(name), at -> -connector.tension(at.state()));
        } else {
            add(ForceKeys.TENSION.of(name), at -> connector.tension(at.state()));
            add(ForceKeys.LENGTH.of(name), at -> connector.extent(at.state()));
        }
    }

    private void frictionLoss() {
        List<Rub> rubs = joints.rubs();

        if (joints.hasFriction()) {
            add(ForceKeys.FRICTION_LOSS, at -> IntStream.range(0, rubs.size())
                    .mapToDouble(k -> Math.abs(
                            at.readings()[joints.rubSlot(k)] * rubs.get(k).rate(at.state())))
                    .sum());
        }
    }

    /** Pairs and drives only pass loads on, so the frame takes the sum of all the others, however they share it. */
    private void shaking() {
        Function<Instant, List<Push>> all = at -> statics.loading().pushes(at.state(), at.input());
        Function<Instant, List<Push>> inertial = at -> statics.loading().bodies().stream()
                .map(body -> body.inertiaLoad(at.state()))
                .toList();
        List<Part> force = sums(all);
        add(ForceKeys.SHAKING_X, force.get(0));
        add(ForceKeys.SHAKING_Y, force.get(1));
        gauges.add(new Gauge(ForceKeys.SHAKING, force, Gauges::longest));
        add(
                ForceKeys.SHAKING_MOMENT,
                at -> sum(all.apply(at), push -> push.couple() + push.at().cross(push.force())));
        gauges.add(new Gauge(ForceKeys.UNBALANCE, sums(inertial), Gauges::longest));
    }

    private void inertia(Body body) {
        String name = linkage.link(body.link()).name();
        Part x = at -> body.inertiaLoad(at.state()).force().x();
        Part y = at -> body.inertiaLoad(at.state()).force().y();
        Part couple = at -> body.inertiaLoad(at.state()).couple();
        gauges.add(new Gauge(ForceKeys.INERTIA_FORCE.of(name), List.of(x, y), Gauges::longest));
        // What rounding leaves of a force that passes through zero points anywhere.
        Part rounding = at -> 1e-6 * body.whirlingForce(at.state(), linkage.size());
        gauges.add(new Gauge(ForceKeys.INERTIA_ANGLE.of(name), List.of(x, y, rounding), parts -> {
            Vec2 force = new Vec2(parts[0], parts[1]);
            return force.length() > Math.abs(parts[2]) ? Angles.positive(force.angle()) : Double.NaN;
        }));
        add(ForceKeys.INERTIA_COUPLE.of(name), couple);
        gauges.add(new Gauge(ForceKeys.INERTIA_OFFSET.of(name), List.of(x, y, couple), load -> {
            double offset = Math.abs(load[2]) / new Vec2(load[0], load[1]).length();
            return offset > 1e6 * linkage.size() ? Double.POSITIVE_INFINITY : offset;
        }));
    }

    /** The greatest magnitude among vectors that are laid out as x, y, x, y. */
    private static double longest(double[] vectors) {
        double longest = 0;
        for (int x = 0; x < vectors.length; x += 2) {
            longest = Math.max(longest, new Vec2(vectors[x], vectors[x + 1]).length());
        }
        return longest;
    }

    /** The x and y of the resultant of some pushes. */
    private static List<Part> sums(Function<Instant, List<Push>> pushes) {
        return List.of(
                at -> sum(pushes.apply(at), push -> push.force().x()),
                at -> sum(pushes.apply(at), push -> push.force().y()));
    }

    /** Terms that cancel give exactly 0, as those of a balanced linkage do. */
    private static double sum(List<Push> pushes, ToDoubleFunction<Push> part) {
        double sum = 0;
        double size = 0;
        for (Push push : pushes) {
            sum += part.applyAsDouble(push);
            size += Math.abs(part.applyAsDouble(push));
        }
        return Math.abs(sum) < 1e-13 * size ? 0 : sum;
    }

    private static Part slot(int slot) {
        return at -> at.readings()[slot];
    }

    private void reading(ResultKey key, int slot) {
        add(statics.isUndetermined(slot, 1) ? key.detail() : key, slot(slot));
    }

    private void add(ResultKey key, Part part) {
        gauges.add(new Gauge(key, List.of(part), values -> values[0]));
    }
}
