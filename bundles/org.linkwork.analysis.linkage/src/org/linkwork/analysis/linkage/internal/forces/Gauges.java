package org.linkwork.analysis.linkage.internal.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linkwork.analysis.linkage.internal.load.Body;
import org.linkwork.analysis.linkage.internal.load.Connector;
import org.linkwork.analysis.linkage.internal.load.LoadSchemas;
import org.linkwork.analysis.linkage.internal.load.Push;
import org.linkwork.analysis.linkage.internal.model.Coordinate;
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
    private final List<String> guideNames;
    private final List<Gauge> gauges = new ArrayList<>();

    public record Gauge(ResultKey key, ToDoubleFunction<Instant> reading) {}

    private Gauges(Kinetostatics statics) {
        this.statics = statics;
        joints = statics.joints();
        linkage = joints.linkage();
        guideNames = GuidePart.names(linkage);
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
        add(effort.as(drive.coordinate().isAngle() ? Measure.TORQUE : Measure.FORCE), at -> at.readings()[slot]);
        add(moves ? power : power.detail(), at -> at.readings()[slot] * rate(drive.coordinate(), at));
    }

    private void pin(Point pin) {
        if (joints.pairsAt(pin).isEmpty()) {
            return;
        }
        int[] slots =
                pin.links().stream().mapToInt(link -> joints.pinSlot(pin, link)).toArray();
        boolean shown = linkage.points().size() <= PINS_IN_SUMMARY
                && Arrays.stream(slots).noneMatch(slot -> statics.isUndetermined(slot, 2));
        add(ForceKeys.PIN.of(pin.name()).headline(shown), at -> Arrays.stream(slots)
                .mapToDouble(slot -> at.vector(slot).length())
                .max()
                .orElseThrow());
        for (int i = 0; i < slots.length; i++) {
            String link = linkage.link(pin.links().get(i)).name();
            reading(ForceKeys.PIN_X.of(pin.name()).of(link), slots[i]);
            reading(ForceKeys.PIN_Y.of(pin.name()).of(link), slots[i] + 1);
        }
    }

    private void pair(int index) {
        KinematicPair pair = linkage.pairs().get(index);
        if (pair instanceof Guide guide) {
            String name = guideNames.get(linkage.guides().indexOf(guide));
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
            add(ForceKeys.CONTACT.of(contact.name()).headline(isKnown && grips), at -> joints.contactForce(index, at)
                    .length());
            add(ForceKeys.PRESS.of(contact.name()).headline(isKnown), at -> joints.contactForce(index, at)
                    .x());
            if (grips) {
                add(
                        ForceKeys.GRIP.of(contact.name()).headline(isKnown),
                        at -> Math.abs(joints.contactForce(index, at).y()));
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
        int[] slots = rubs.stream()
                .mapToInt(rub -> joints.frictionSlot(linkage.pairs().indexOf(rub.pair())))
                .toArray();
        if (joints.hasFriction()) {
            add(ForceKeys.FRICTION_LOSS, at -> IntStream.range(0, slots.length)
                    .mapToDouble(
                            k -> Math.abs(at.readings()[slots[k]] * rubs.get(k).rate(at.state())))
                    .sum());
        }
    }

    /** Pairs and drives only pass loads on, so the frame takes the sum of all the others, however they share it. */
    private void shaking() {
        Function<Instant, List<Push>> all = at -> statics.loading().pushes(at.state(), at.input());
        Function<Instant, List<Push>> inertial = at -> statics.loading().bodies().stream()
                .map(body -> body.inertiaLoad(at.state()))
                .toList();
        add(ForceKeys.SHAKING_X, at -> sum(all.apply(at)).x());
        add(ForceKeys.SHAKING_Y, at -> sum(all.apply(at)).y());
        add(ForceKeys.SHAKING, at -> sum(all.apply(at)).length());
        add(
                ForceKeys.SHAKING_MOMENT,
                at -> sum(all.apply(at), push -> push.couple() + push.at().cross(push.force())));
        add(ForceKeys.UNBALANCE, at -> sum(inertial.apply(at)).length());
    }

    private void inertia(Body body) {
        String name = linkage.link(body.link()).name();
        add(
                ForceKeys.INERTIA_FORCE.of(name),
                at -> body.inertiaLoad(at.state()).force().length());
        add(ForceKeys.INERTIA_ANGLE.of(name), at -> {
            Vec2 force = body.inertiaLoad(at.state()).force();
            return force.length() == 0 ? Double.NaN : Angles.positive(force.angle());
        });
        add(ForceKeys.INERTIA_COUPLE.of(name), at -> body.inertiaLoad(at.state())
                .couple());
        add(ForceKeys.INERTIA_OFFSET.of(name), at -> {
            Push load = body.inertiaLoad(at.state());
            double offset = Math.abs(load.couple()) / load.force().length();
            return offset > 1e6 * linkage.size() ? Double.POSITIVE_INFINITY : offset;
        });
    }

    private static Vec2 sum(List<Push> pushes) {
        return new Vec2(sum(pushes, push -> push.force().x()), sum(pushes, push -> push.force()
                .y()));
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

    private static double rate(Coordinate coordinate, Instant at) {
        return coordinate.equations(at.state())[0].getFirstDerivative();
    }

    private void reading(ResultKey key, int slot) {
        add(statics.isUndetermined(slot, 1) ? key.detail() : key, at -> at.readings()[slot]);
    }

    private void add(ResultKey key, ToDoubleFunction<Instant> reading) {
        gauges.add(new Gauge(key, reading));
    }
}
