package org.linkwork.core.value;

import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;

/** The SI values a property allows. */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
    public static final Range ANY = open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = above(0);
    public static final Range NOT_NEGATIVE = atLeast(0);

    public static Range above(double low) {
        return open(low, Double.POSITIVE_INFINITY);
    }

    public static Range atLeast(double low) {
        return new Range(low, true, Double.POSITIVE_INFINITY, false);
    }

    public static Range closed(double low, double high) {
        return new Range(low, true, high, true);
    }

    public static Range open(double low, double high) {
        return new Range(low, false, high, false);
    }

    public boolean contains(double value) {
        return (lowIncluded ? value >= low : value > low) && (highIncluded ? value <= high : value < high);
    }

    /** The value, or a ModelFault at {@code site} when it lies outside. */
    public double require(double value, Measure measure, Site site) {
        if (contains(value)) {
            return value;
        }
        String subject = site.property().isEmpty() ? "the value" : "'" + site.property() + "'";
        throw Codes.OUT_OF_RANGE
                .at(site, subject + " must be " + bounds(measure) + ", not " + measure.format(value))
                .fault();
    }

    /** Such as ", above 0 mm"; empty when any value will do. */
    String suffix(Measure measure) {
        return equals(ANY) ? "" : ", " + bounds(measure);
    }

    private String bounds(Measure measure) {
        String lower = (lowIncluded ? "at least " : "above ") + measure.format(low);
        String upper = (highIncluded ? "at most " : "below ") + measure.format(high);
        if (Double.isInfinite(high)) {
            return Double.isInfinite(low) ? "finite" : lower;
        }
        return Double.isInfinite(low) ? upper : lower + " and " + upper;
    }
}
