package org.linkwork.analysis.cam.internal.lift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/** Lays the segments of a cam round the turn, and checks that they close in angle and in lift. */
final class ProgramReader {
    private static final double SLACK = 1e-9;
    /** Radians. */
    private static final double NARROWEST = 1e-6;

    private static final int MOST_SEGMENTS = 5000;

    private final Element cam;
    private final Measure measure;
    private final double speed;
    private final List<Element> elements;

    ProgramReader(Element cam, Measure measure, double speed) {
        this.cam = cam;
        this.measure = measure;
        this.speed = speed;
        elements = cam.children().stream()
                .filter(child -> LiftSchema.SEGMENTS.stream().anyMatch(child::is))
                .toList();
    }

    LiftProgram read() {
        if (elements.isEmpty()) {
            throw Codes.TOO_LITTLE_DATA
                    .at(cam.site(), "the cam has no rise, dwell or fall")
                    .withHint("add them in order, as in: rise cycloidal { lift = 20 mm, over = 120 deg }")
                    .fault();
        }
        if (elements.size() > MOST_SEGMENTS) {
            throw Codes.LIMIT_EXCEEDED
                    .at(cam.site(), "a cam can have at most " + MOST_SEGMENTS + " rises, dwells and falls")
                    .fault();
        }
        double rest = rest();
        Map<String, Integer> counts = new HashMap<>();
        List<Segment> segments = new ArrayList<>();
        double angle = 0;
        double level = 0;
        for (Element element : elements) {
            String kind = element.schema().kind();
            double width = element.has(LiftSchema.OVER) ? width(element) : rest;
            if (width == 0) {
                continue;
            }
            double travel = travel(element, level);
            String name = kind + counts.merge(kind, 1, Integer::sum);
            segments.add(new Segment(name, element, travel, spans(element, angle, width, level, travel)));
            angle += width;
            level += travel;
        }
        if (level > 0) {
            throw LiftSchema.LIFT_NOT_CLOSED
                    .at(last().site(), "the turn ends at a lift of " + measure.format(level) + ", not 0")
                    .withHint("a fall with no 'lift' goes all the way down")
                    .fault();
        }
        return new LiftProgram(segments);
    }

    private static List<Span> spans(Element element, double angle, double width, double level, double travel) {
        if (element.is(LiftSchema.DWELL)) {
            return List.of(new Span(angle, angle + width, turned -> Lift.steady(level)));
        }
        LiftLaw law = element.word(LiftLaw.class);
        if (law != LiftLaw.PARABOLIC) {
            Givens.none(element, "unless the law is parabolic", LiftSchema.ACCELERATING);
        }
        return law.spans(element.get(LiftSchema.ACCELERATING)).stream()
                .map(span -> span.stretched(angle, width, level, travel))
                .toList();
    }

    /** The angle left for the one segment that gives none. It may be 0 for a dwell, which then drops out. */
    private double rest() {
        List<Element> open =
                elements.stream().filter(e -> !e.has(LiftSchema.OVER)).toList();
        if (open.size() > 1) {
            throw Codes.TOO_LITTLE_DATA
                    .at(open.get(0).site(), open.get(0).label() + " needs 'over'")
                    .withHint("only one segment can take the rest of the turn")
                    .fault();
        }
        double taken = elements.stream()
                .filter(element -> element.has(LiftSchema.OVER))
                .mapToDouble(this::width)
                .sum();
        double rest = Angles.TURN - taken;
        Unit unit = Measure.ANGLE.unitInForce();
        String sum = "the segments take " + unit.format(taken, 10);
        if (open.isEmpty() && Math.abs(rest) > SLACK) {
            String hint = rest > 0 ? "a 'dwell' with no 'over' takes the other " : "shorten them by ";
            throw LiftSchema.TURN_NOT_FILLED
                    .at(last().site(LiftSchema.OVER), sum + ", not " + unit.format(Angles.TURN, 10))
                    .withHint(hint + Measure.ANGLE.format(Math.abs(rest)))
                    .fault();
        }
        if (Math.abs(rest) <= SLACK && open.stream().allMatch(element -> element.is(LiftSchema.DWELL))) {
            return 0;
        }
        if (rest < NARROWEST) {
            throw LiftSchema.TURN_NOT_FILLED
                    .at(
                            open.get(0).site(),
                            sum + ", which leaves nothing for this "
                                    + open.get(0).label())
                    .fault();
        }
        return rest;
    }

    private double width(Element element) {
        Quantity over = element.get(LiftSchema.OVER);
        Site site = element.site(LiftSchema.OVER);
        boolean isTime = !over.fits(Measure.ANGLE);
        if (isTime && speed == 0) {
            throw Codes.WRONG_DIMENSION
                    .at(site, "'over' must be an angle here, as the cam has no speed of its own")
                    .fault();
        }
        Range.POSITIVE.require(over.si(), isTime ? Measure.TIME : Measure.ANGLE, site);
        return Range.atLeast(NARROWEST).require(isTime ? over.si() * speed : over.si(), Measure.ANGLE, site);
    }

    private double travel(Element element, double level) {
        if (element.is(LiftSchema.DWELL)) {
            return 0;
        }
        if (element.is(LiftSchema.RISE)) {
            return height(element, LiftSchema.RISE_LIFT);
        }
        double drop = element.has(LiftSchema.FALL_LIFT) ? height(element, LiftSchema.FALL_LIFT) : level;
        if (level == 0 || drop > level * (1 + SLACK)) {
            throw LiftSchema.LIFT_NOT_CLOSED
                    .at(
                            element.site(LiftSchema.FALL_LIFT),
                            "this fall goes below the start: the lift before it is " + measure.format(level))
                    .withHint("the turn starts with the follower at its lowest")
                    .fault();
        }
        return drop > level * (1 - SLACK) ? -level : -drop;
    }

    private double height(Element element, Property<Quantity> lift) {
        Quantity given = element.get(lift);
        if (!given.fits(measure)) {
            String moves = measure.equals(Measure.ANGLE) ? "swings" : "slides";
            throw Codes.WRONG_DIMENSION
                    .at(element.site(lift), "the follower " + moves + ", so its lift is " + measure.describe())
                    .fault();
        }
        return Range.POSITIVE.require(given.si(), measure, element.site(lift));
    }

    private Element last() {
        return elements.get(elements.size() - 1);
    }
}
