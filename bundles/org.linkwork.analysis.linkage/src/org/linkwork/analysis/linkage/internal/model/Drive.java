package org.linkwork.analysis.linkage.internal.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.linkwork.analysis.linkage.internal.schema.DriveSchema;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.Range;

/**
 * A coordinate that is made to move. Values are in radians or metres, as the coordinate is.
 *
 * @param range the part of the motion to study, if not all of it
 */
public record Drive(
        Element source,
        Coordinate coordinate,
        OptionalDouble start,
        double speed,
        double acceleration,
        Optional<Span> range) {
    /** Positions further out than this leave too few digits to find limits with. */
    private static final Range ANGLES = Range.closed(-100 * Angles.TURN, 100 * Angles.TURN);

    /** Two ends, in either order. */
    public record Span(double from, double to) {
        public double low() {
            return Math.min(from, to);
        }

        public double high() {
            return Math.max(from, to);
        }

        boolean holds(double value) {
            double slack = 1e-9 * (high() - low());
            return value >= low() - slack && value <= high() + slack;
        }
    }

    public Drive(Element source, Coordinate coordinate, OptionalDouble start, double speed, double acceleration) {
        this(source, coordinate, start, speed, acceleration, Optional.empty());
    }

    public static Drive read(Linkage linkage, Element element) {
        Coordinate coordinate = Coordinates.named(linkage, element);
        boolean turns = coordinate.isAngle();
        Measure speed = turns ? Measure.ANGULAR_SPEED : Measure.VELOCITY;
        Measure acceleration = turns ? Measure.ANGULAR_ACCELERATION : Measure.ACCELERATION;
        OptionalDouble start = position(element, DriveSchema.START, coordinate);
        return new Drive(
                element,
                coordinate,
                start,
                Coordinates.value(element, DriveSchema.SPEED, speed).orElse(0),
                Coordinates.value(element, DriveSchema.ACCELERATION, acceleration)
                        .orElse(0),
                range(element, coordinate, start));
    }

    private static OptionalDouble position(Element element, Property<Quantity> property, Coordinate coordinate) {
        OptionalDouble value = Coordinates.value(element, property, coordinate.measure());
        if (value.isPresent() && coordinate.isAngle()) {
            ANGLES.require(value.getAsDouble(), Measure.ANGLE, element.site(property));
        }
        return value;
    }

    private static Optional<Span> range(Element element, Coordinate coordinate, OptionalDouble start) {
        if (!element.has(DriveSchema.FROM) && !element.has(DriveSchema.TO)) {
            return Optional.empty();
        }
        Givens.exactly(2, element, DriveSchema.FROM, DriveSchema.TO);
        Span span = new Span(
                position(element, DriveSchema.FROM, coordinate).orElseThrow(),
                position(element, DriveSchema.TO, coordinate).orElseThrow());
        if (span.high() - span.low() <= 1e-9 * Math.max(Math.abs(span.from), Math.abs(span.to))) {
            throw Codes.OUT_OF_RANGE
                    .at(element.site(DriveSchema.TO), "'to' must differ from 'from'")
                    .fault();
        }
        if (start.isPresent() && !span.holds(start.getAsDouble())) {
            throw Codes.OUT_OF_RANGE
                    .at(element.site(DriveSchema.START), "'start' must lie between 'from' and 'to'")
                    .fault();
        }
        return Optional.of(span);
    }

    public Site site() {
        return source.site();
    }

    /** -1 when it runs backwards, and otherwise 1. */
    public int direction() {
        return speed < 0 ? -1 : 1;
    }

    /** A position as the range counts it, or the range's first end when it lies outside. */
    public double nearestInRange(double position) {
        if (range.isEmpty() || range.get().holds(position)) {
            return position;
        }
        Span span = range.get();
        double counted = coordinate.isAngle() ? Angles.near(position, (span.from + span.to) / 2) : position;
        return span.holds(counted) ? counted : span.from;
    }
}
