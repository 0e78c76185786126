package org.linkwork.analysis.cam.internal.lift;

/** The follower's lift (m or rad) and its first three derivatives by the cam angle in radians. */
public record Lift(double value, double first, double second, double third) {
    public static Lift steady(double value) {
        return new Lift(value, 0, 0, 0);
    }

    public double derivative(int order) {
        return switch (order) {
            case 0 -> value;
            case 1 -> first;
            case 2 -> second;
            default -> third;
        };
    }

    /** A law of unit height and width, stretched to a segment that starts at {@code level}. */
    Lift stretched(double level, double height, double width) {
        return new Lift(
                level + height * value,
                height * first / width,
                height * second / (width * width),
                height * third / (width * width * width));
    }
}
