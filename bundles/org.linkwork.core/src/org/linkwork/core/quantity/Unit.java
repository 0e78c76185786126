package org.linkwork.core.quantity;

/** A unit as written, with the SI value of one of it. */
public record Unit(String symbol, double factor, Dimension dimension) {
    public static final Unit ONE = new Unit("", 1, Dimension.NONE);

    public double toSi(double value) {
        return value * factor;
    }

    public double fromSi(double si) {
        return si / factor;
    }

    /** An SI value in this unit to six figures, such as "12.5 mm". */
    public String format(double si) {
        return format(si, Numbers.USUAL_FIGURES);
    }

    public String format(double si, int figures) {
        String number = Numbers.format(fromSi(si), figures);
        return symbol.isEmpty() || !Double.isFinite(si) ? number : number + " " + symbol;
    }
}
