package org.linkwork.analysis.vibration.internal.shaft;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.linkwork.analysis.vibration.internal.common.RoundSection;
import org.linkwork.core.schema.Element;

/** A uniform length of shaft with Hermite cubic shapes. Its freedoms are deflection and slope at each end. */
record BeamElement(
        Element source, double from, double to, RoundSection section, double rigidity, double massPerLength) {
    double length() {
        return to - from;
    }

    BeamElement between(double start, double end) {
        return new BeamElement(source, start, end, section, rigidity, massPerLength);
    }

    /** The consistent mass matrix. */
    RealMatrix mass() {
        double h = length();
        double[][] pattern = {
            {156, 22 * h, 54, -13 * h},
            {22 * h, 4 * h * h, 13 * h, -3 * h * h},
            {54, 13 * h, 156, -22 * h},
            {-13 * h, -3 * h * h, -22 * h, 4 * h * h}
        };
        return MatrixUtils.createRealMatrix(pattern).scalarMultiply(massPerLength * h / 420);
    }

    /** The four shape functions at a distance along the shaft. */
    double[] shapes(double x) {
        double u = (x - from) / length();
        double v = 1 - u;
        return new double[] {v * v * (1 + 2 * u), length() * u * v * v, u * u * (1 + 2 * v), -length() * u * u * v};
    }

    /** The share by which cubic shapes overstate a frequency: (k h)^4 / 1440, for the wave number k it has here. */
    double error(double omega) {
        return omega * omega * massPerLength / rigidity * Math.pow(length(), 4) / 1440;
    }

    /** The integral of x^power / EI along it. */
    double flexure(int power) {
        return (Math.pow(to, power + 1) - Math.pow(from, power + 1)) / ((power + 1) * rigidity);
    }
}
