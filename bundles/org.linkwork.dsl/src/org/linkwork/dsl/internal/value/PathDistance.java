package org.linkwork.dsl.internal.value;

import java.util.Arrays;
import java.util.List;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Series;
import org.linkwork.core.report.Signal;
import org.linkwork.dsl.internal.value.Datum.Amount;
import org.linkwork.dsl.internal.value.Datum.Group;
import org.linkwork.dsl.internal.value.Datum.Listing;
import org.linkwork.dsl.internal.value.Datum.Varying;
import org.linkwork.dsl.mech.Operator;

/** How near a traced path comes to target points, whenever in the motion that is. */
final class PathDistance {
    private final Series x;
    private final Series y;

    /** Every target's search scans the same inputs, so the path is traced once for them all. */
    private double[] scanned = {};

    private double[] xs = {};
    private double[] ys = {};

    private PathDistance(Series x, Series y) {
        this.x = x;
        this.y = y;
    }

    /** The root mean square of the least distance from each target. */
    static Datum of(Datum path, Datum targets) {
        if (!(path instanceof Group pair
                && pair.parts().size() == 2
                && pair.parts().get(0) instanceof Varying x
                && pair.parts().get(1) instanceof Varying y)) {
            throw Misfits.expected("a path, such as (P.x, P.y)", path);
        }
        List<Datum> points = targets instanceof Listing list ? list.items() : List.of(targets);
        if (points.isEmpty()) {
            throw Misfits.of(Codes.TOO_LITTLE_DATA, "there are no target points", "");
        }
        Domain domain = Pointwise.series((Varying) Arithmetic.apply(Operator.MINUS, x, y))
                .domain();
        Amount like = Misfits.amount(Pointwise.start(x));
        PathDistance traced = new PathDistance(Pointwise.series(x), Pointwise.series(y));
        double sum = 0;
        for (Datum point : points) {
            sum += traced.squareFrom(target(point, like)).min(domain).value();
        }
        return like.with(Math.sqrt(sum / points.size()));
    }

    private static Vec2 target(Datum point, Amount like) {
        if (!(point instanceof Group pair && pair.parts().size() == 2)) {
            throw Misfits.expected("a target point, such as (10 mm, 20 mm)", point);
        }
        List<Amount> parts = pair.parts().stream().map(Misfits::amount).toList();
        parts.forEach(part -> Misfits.common(like, part, "compare"));
        return new Vec2(parts.get(0).si(), parts.get(1).si());
    }

    private Signal squareFrom(Vec2 target) {
        return new Signal() {
            @Override
            public double at(double input) {
                return square(x.at(input), y.at(input));
            }

            @Override
            public double[] at(double[] inputs) {
                if (!Arrays.equals(inputs, scanned)) {
                    scanned = inputs.clone();
                    xs = x.at(inputs);
                    ys = y.at(inputs);
                }
                double[] squares = new double[inputs.length];
                Arrays.setAll(squares, i -> square(xs[i], ys[i]));
                return squares;
            }

            private double square(double pathX, double pathY) {
                double dx = pathX - target.x();
                double dy = pathY - target.y();
                return dx * dx + dy * dy;
            }
        };
    }
}
