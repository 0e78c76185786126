package org.linkwork.analysis.design;

/** Evenly spaced values of one parameter in a sweep, in SI, with both ends. A single value is {@code from}. */
public record Axis(double from, double to, int count) {
    /** Values between the ends keep this many decimal figures, so that 31 mm is not 30.999999999999996 mm. */
    private static final int FIGURES = 14;

    /** The greatest power of ten that a double holds exactly. */
    private static final int EXACT_POWER = 22;

    public Axis {
        if (!Double.isFinite(to - from) || count < 1) {
            throw new IllegalArgumentException("an axis needs finite ends and at least one value");
        }
    }

    public double value(int index) {
        if (index == 0 || index == count - 1) {
            return index == 0 ? from : to;
        }
        double exact = from + (to - from) * index / (count - 1);
        double decimals = FIGURES - Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to))));
        if (decimals < 0 || decimals > EXACT_POWER) {
            return exact;
        }
        double scale = Math.pow(10, decimals);
        return Math.rint(exact * scale) / scale;
    }
}
