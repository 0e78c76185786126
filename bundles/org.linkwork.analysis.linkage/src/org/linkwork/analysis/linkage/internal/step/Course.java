package org.linkwork.analysis.linkage.internal.step;

/**
 * How every drive's position follows the one input: offset plus ratio times input.
 *
 * @param unit a change of input that moves the linkage by about its own size, such as a radian of a crank
 */
public record Course(double[] offsets, double[] ratios, double unit) {
    /** For equations that hold no drive. */
    public static final Course NONE = new Course(new double[0], new double[0], 1);

    public double position(int drive, double input) {
        return offsets[drive] + ratios[drive] * input;
    }

    /** The pace whose rates are derivatives by the input. */
    public Pace geometric() {
        return new Pace(ratios, null);
    }
}
