package org.linkwork.analysis.vibration.internal.shaft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linkwork.analysis.rotor.internal.shared.Common;
import org.linkwork.analysis.rotor.internal.shared.Inertias;
import org.linkwork.analysis.vibration.internal.common.RoundSection;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.internal.limit.SpeedChange;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;

/**
 * A line of rotors and segments, referred to its first shaft. Joint j lies before segment j, and the last joint after
 * the last segment; rotors, gears and fixed ends sit at joints.
 */
final class TorsionLine {
    /** A length of shaft; {@code reduction} is the first shaft's speed over its own. */
    record Segment(Element source, double stiffness, double reduction) {
        double referred() {
            return stiffness / (reduction * reduction);
        }
    }

    /** A rotor or a pair of gears, with its referred inertia. */
    record Body(Element source, int joint, double inertia, double reduction) {}

    private final Element model;
    private final List<Segment> segments = new ArrayList<>();
    private final List<Body> bodies = new ArrayList<>();
    private final Map<Integer, Element> walls = new HashMap<>();

    TorsionLine(Element model) {
        this.model = model;
        Shafts.limitSize(model);
        Common.some(model, TorsionKind.ROTOR);
        Common.some(model, TorsionKind.SEGMENT);
        double reduction = 1;
        for (Element child : model.children()) {
            double square = reduction * reduction;
            if (child.is(TorsionKind.SEGMENT)) {
                segments.add(new Segment(child, stiffness(child), reduction));
            } else if (child.is(TorsionKind.ROTOR)) {
                bodies.add(new Body(child, segments.size(), Inertias.of(child) / square, reduction));
            } else if (child.is(TorsionKind.GEARS)) {
                double ratio = child.get(TorsionKind.RATIO);
                double inertia = child.get(TorsionKind.DRIVER) + child.get(TorsionKind.DRIVEN) / (ratio * ratio);
                bodies.add(new Body(child, segments.size(), inertia / square, reduction));
                reduction = SpeedChange.limited(reduction * ratio, child.site(TorsionKind.RATIO), "gears");
            } else {
                walls.put(segments.size(), child);
            }
        }
        checkModulus();
        walls.forEach(this::checkWall);
        checkEnd(0, segments.get(0), "before");
        checkEnd(segments.size(), segments.get(segments.size() - 1), "after");
    }

    private double stiffness(Element segment) {
        Givens.exactlyOne(segment, RoundSection.DIAMETER, TorsionKind.STIFFNESS);
        if (segment.has(TorsionKind.STIFFNESS)) {
            Givens.none(segment, "beside 'stiffness'", RoundSection.BORE, RoundSection.SHEAR_MODULUS);
            return segment.get(TorsionKind.STIFFNESS);
        }
        return modulus(segment) * RoundSection.read(segment).polar() / segment.get(RoundSection.LENGTH);
    }

    private double modulus(Element segment) {
        return (segment.has(RoundSection.SHEAR_MODULUS) ? segment : model).get(RoundSection.SHEAR_MODULUS);
    }

    private void checkModulus() {
        List<Element> round = segments.stream()
                .map(Segment::source)
                .filter(segment -> segment.has(RoundSection.DIAMETER))
                .toList();
        if (!round.isEmpty()) {
            Common.refuseOverridden(model, round, RoundSection.SHEAR_MODULUS);
        } else if (!model.has(TorsionKind.REFERENCE)) {
            Givens.none(model, "when every segment has a 'stiffness'", RoundSection.SHEAR_MODULUS);
        }
    }

    private void checkWall(int joint, Element wall) {
        if (joint != 0 && joint != segments.size()) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(wall.site(), "'fixed' must come first or last")
                    .withHint("the two sides of a fixed point vibrate apart: give each a model")
                    .fault();
        }
        if (inertia(joint) > 0) {
            throw Codes.TOO_LITTLE_DATA
                    .at(wall.site(), "a rotor that is fixed cannot vibrate: add a 'segment' between the two")
                    .fault();
        }
    }

    private void checkEnd(int joint, Segment outermost, String side) {
        if (!isStation(joint)) {
            throw Codes.TOO_LITTLE_DATA
                    .at(
                            outermost.source().site(),
                            "this segment carries no torque: add a 'rotor' or 'fixed' " + side + " it")
                    .fault();
        }
    }

    List<Segment> segments() {
        return segments;
    }

    List<Body> bodies() {
        return bodies;
    }

    Map<Integer, Element> walls() {
        return walls;
    }

    double inertia(int joint) {
        return bodies.stream()
                .filter(body -> body.joint == joint)
                .mapToDouble(Body::inertia)
                .sum();
    }

    /** Whether the torque can change at a joint. */
    boolean isStation(int joint) {
        return walls.containsKey(joint) || inertia(joint) > 0;
    }

    /** Referred twist for each unit of torque between two joints. */
    double compliance(int from, int to) {
        return segments.subList(from, to).stream()
                .mapToDouble(segment -> 1 / segment.referred())
                .sum();
    }

    boolean hasLengths() {
        return segments.stream().allMatch(segment -> segment.source.has(RoundSection.LENGTH));
    }

    /** Each joint's distance from the start, or its number when a length is missing. */
    double[] positions() {
        double[] positions = new double[segments.size() + 1];
        for (int j = 0; j < segments.size(); j++) {
            positions[j + 1] =
                    positions[j] + (hasLengths() ? segments.get(j).source.get(RoundSection.LENGTH) : 1);
        }
        return positions;
    }

    /** G J of the shaft that an equivalent length refers to; empty when no section is known. */
    Optional<Double> referenceRigidity() {
        Optional<Element> first = segments.stream()
                .map(Segment::source)
                .filter(segment -> segment.has(RoundSection.DIAMETER))
                .findFirst();
        return model.find(TorsionKind.REFERENCE)
                .map(diameter -> new RoundSection(diameter, 0))
                .or(() -> first.map(RoundSection::read))
                .map(section -> section.polar() * modulus(first.orElse(model)));
    }
}
