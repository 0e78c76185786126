package org.linkwork.analysis.linkage.internal.model;

import java.util.OptionalDouble;
import org.linkwork.analysis.linkage.internal.schema.DriveSchema;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;

/** A coordinate that is made to move. Values are in radians or metres, as the coordinate is. */
public record Drive(Element source, Coordinate coordinate, OptionalDouble start, double speed, double acceleration) {
    public static Drive read(Linkage linkage, Element element) {
        Coordinate coordinate = Coordinates.named(linkage, element);
        boolean turns = coordinate.isAngle();
        Measure speed = turns ? Measure.ANGULAR_SPEED : Measure.VELOCITY;
        Measure acceleration = turns ? Measure.ANGULAR_ACCELERATION : Measure.ACCELERATION;
        return new Drive(
                element,
                coordinate,
                Coordinates.value(element, DriveSchema.START, coordinate.measure()),
                Coordinates.value(element, DriveSchema.SPEED, speed).orElse(0),
                Coordinates.value(element, DriveSchema.ACCELERATION, acceleration)
                        .orElse(0));
    }

    public Site site() {
        return source.site();
    }

    /** -1 when it runs backwards, and otherwise 1. */
    public int direction() {
        return speed < 0 ? -1 : 1;
    }
}
