package org.linkwork.core.value;

import java.util.List;
import java.util.Optional;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Series;

/** A property that may vary with the input. Only the analysis knows whether that is an angle, a length or time. */
public record Law(Value source, Measure measure, Site site) {
    public Law {
        boolean varies =
                source instanceof Value.Formula || source instanceof Value.Items || source instanceof Value.Varying;
        if (!varies) {
            Due.quantity(source, List.of(measure), site);
        }
    }

    public static Law constant(double si, Measure measure) {
        return new Law(new Value.Scalar(Quantity.of(si, measure)), measure, Site.MODEL);
    }

    /** The law over an input of this measure. Wrong dimensions and values that are not finite are ModelFaults. */
    public Curve over(Measure input) {
        if (source instanceof Value.Formula formula) {
            return new Curve(
                    x -> Due.si(formula.function().apply(Quantity.of(x, input)), measure, site),
                    false,
                    List.of(),
                    Optional.empty());
        }
        if (source instanceof Value.Items) {
            var row = new ValueType.PairOf<>(new ValueType.Real(input), new ValueType.Real(measure));
            return new LinearTable(new ValueType.ListOf<>(row).convert(source, site), input, site).curve();
        }
        if (source instanceof Value.Varying varying) {
            return borrowed(varying.series(), input);
        }
        return Curve.constant(Due.quantity(source, List.of(measure), site).si());
    }

    private Curve borrowed(Series series, Measure input) {
        Domain domain = series.domain();
        Due.si(Quantity.of(1, series.key().measure()), measure, site);
        if (!domain.measure().dimension().fits(input.dimension())) {
            String message = "the series runs over " + domain.measure().describe() + ", but the input here is "
                    + input.describe();
            throw Codes.WRONG_DIMENSION.at(site, message).fault();
        }
        return new Curve(
                x -> {
                    double held = domain.isPeriodic() ? x : Math.max(domain.low(), Math.min(domain.high(), x));
                    return Due.si(Quantity.of(series.at(held), measure), measure, site);
                },
                false,
                domain.breaks(),
                Optional.of(Range.closed(domain.low(), domain.high())));
    }
}
