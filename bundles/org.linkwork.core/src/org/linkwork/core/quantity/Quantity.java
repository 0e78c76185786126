package org.linkwork.core.quantity;

/** A value in SI and radians, with its dimension. */
public record Quantity(double si, Dimension dimension) {
    public static Quantity of(double si, Measure measure) {
        return new Quantity(si, measure.dimension());
    }

    public static Quantity number(double value) {
        return new Quantity(value, Dimension.NONE);
    }

    /** Whether this may stand where {@code due} is due. A bare 0 may stand anywhere. */
    public boolean fits(Dimension due) {
        return dimension.fits(due) || isBareZero();
    }

    public boolean fits(Measure due) {
        return fits(due.dimension());
    }

    public boolean isBareZero() {
        return si == 0 && dimension.equals(Dimension.NONE);
    }
}
