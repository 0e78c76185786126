package org.linkwork.analysis.rotor.internal.shared;

import java.util.List;
import java.util.stream.Stream;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;

/** What several kinds of rotating machine have in common. */
public final class Common {

    /** A sum this small beside the sizes of its terms is rounding error. */
    public static final double NOISE = 1e-12;

    private Common() {}

    /** One turn from 0, in the direction of a speed. */
    public static Domain turn(double speed) {
        return Domain.cycle("input", Measure.ANGLE, 0, speed < 0 ? -Angles.TURN : Angles.TURN);
    }

    /** The children of one kind, of which there must be some. */
    public static List<Element> some(Element model, ElementSchema kind) {
        List<Element> found = model.children(kind);
        if (found.isEmpty()) {
            throw Codes.TOO_LITTLE_DATA
                    .at(model.site(), model.label() + " needs at least one '" + kind.kind() + "'")
                    .fault();
        }
        return found;
    }

    /** The children of one kind, which must be two, at different places along the shaft. */
    public static List<Element> twoApart(Element model, ElementSchema kind, Property<Double> place) {
        List<Element> found = model.children(kind);
        String count = model.label() + " takes two of '" + kind.kind() + "' and has " + found.size();
        if (found.size() < 2) {
            throw Codes.TOO_LITTLE_DATA
                    .at(model.site(), count + ": add " + (2 - found.size()))
                    .fault();
        }
        if (found.size() > 2) {
            throw Codes.TOO_MUCH_DATA
                    .at(found.get(2).site(), count + ": drop " + (found.size() - 2))
                    .withHint("statics alone cannot share a load among more than two planes")
                    .fault();
        }
        if (same(found.get(0).get(place), found.get(1).get(place))) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(
                            found.get(1).site(place),
                            found.get(0).label() + " and " + found.get(1).label() + " lie in one plane")
                    .withHint("give each its own '" + place.name() + "', so that they can take a couple")
                    .fault();
        }
        return found;
    }

    /** Refuses a model's value that none of its parts, of which there are some, takes. The properties are alternatives. */
    public static void refuseOverridden(Element model, List<Element> parts, Property<?>... properties) {
        if (parts.stream().allMatch(part -> Stream.of(properties).anyMatch(part::has))) {
            Givens.none(model, "when every " + parts.get(0).schema().kind() + " has its own", properties);
        }
    }

    /** Equal but for rounding. */
    public static boolean same(double first, double second) {
        return Math.abs(first - second) <= NOISE * Math.max(Math.abs(first), Math.abs(second));
    }

    /** Keys gathered from several lists. */
    public static List<ResultKey> keys(List<List<ResultKey>> groups) {
        return groups.stream().flatMap(List::stream).toList();
    }
}
