package org.linkwork.analysis.vibration.internal.shaft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.linkwork.analysis.vibration.internal.common.Resonance;
import org.linkwork.core.schema.Element;

/** The steady response to unbalance, as a sum of modes. Complex values are vectors in axes that turn with the shaft. */
final class Whirl {
    /** A mode whose share of the unbalance is this small is not excited. */
    private static final double UNEXCITED = 1e-9;

    private final BeamMesh mesh;
    private final Flexibility flexibility;
    private final double dampingRatio;
    private final Complex[] unbalance;
    private final List<Excited> excited = new ArrayList<>();

    private record Excited(BendingMode mode, Complex share) {}

    /** The forces and couples at each freedom: the bearings' on the shaft, and all of them together. */
    record Loads(Complex[] reactions, Complex[] all) {}

    Whirl(Element model, BeamMesh mesh, Flexibility flexibility, List<BendingMode> modes) {
        this.mesh = mesh;
        this.flexibility = flexibility;
        dampingRatio = model.find(Resonance.DAMPING_RATIO).orElse(0.0);
        unbalance = new Complex[mesh.freedoms()];
        Arrays.fill(unbalance, Complex.ZERO);
        double size = 0;
        for (Element disc : model.children(WhirlKind.DISC)) {
            int at = mesh.deflectionAt(disc);
            double mass = disc.get(WhirlKind.MASS);
            unbalance[at] = unbalance[at].add(heavySide(disc).multiply(mass * disc.get(WhirlKind.ECCENTRICITY)));
            size += Math.sqrt(mass) * disc.get(WhirlKind.ECCENTRICITY);
        }
        for (BendingMode mode : modes) {
            Complex share = IntStream.range(0, unbalance.length)
                    .mapToObj(i -> unbalance[i].multiply(mode.shape().getEntry(i)))
                    .reduce(Complex.ZERO, Complex::add);
            if (share.norm() > UNEXCITED * size) {
                excited.add(new Excited(mode, share));
            }
        }
    }

    static Complex heavySide(Element disc) {
        return ComplexUtils.polar2Complex(1, disc.get(WhirlKind.ANGLE));
    }

    boolean isUnbounded(double speed) {
        return resonates(excited, speed);
    }

    /** The whirl of one freedom. */
    Point at(int freedom) {
        return new Point(freedom);
    }

    /** One freedom, with the excited modes that have no node there. */
    final class Point {
        private final List<Excited> moving;

        private Point(int freedom) {
            moving = excited.stream()
                    .filter(each -> Math.abs(each.mode.shape().getEntry(freedom))
                            > UNEXCITED * each.mode.shape().getLInfNorm())
                    .map(each -> new Excited(
                            each.mode, each.share.multiply(each.mode.shape().getEntry(freedom))))
                    .toList();
        }

        /** The lowest speed at which its whirl is unbounded. */
        Optional<Double> firstPole() {
            return moving.stream().findFirst().filter(each -> dampingRatio == 0).map(each -> each.mode.omega());
        }

        double radius(double speed) {
            return resonates(moving, speed)
                    ? Double.POSITIVE_INFINITY
                    : deflection(speed).norm();
        }

        Complex deflection(double speed) {
            Complex sum = Complex.ZERO;
            for (Excited each : moving) {
                sum = sum.add(coordinate(each, speed));
            }
            return sum;
        }
    }

    private boolean resonates(List<Excited> modes, double speed) {
        return dampingRatio == 0 && modes.stream().anyMatch(each -> Resonance.isAt(speed / each.mode.omega()));
    }

    /** Unbalance, inertia and damping forces are applied to the shaft as a static load. */
    Loads loads(double speed) {
        Complex[] applied = Arrays.stream(unbalance)
                .map(each -> each.multiply(speed * speed))
                .toArray(Complex[]::new);
        for (Excited each : excited) {
            Complex factor = coordinate(each, speed).multiply(new Complex(speed * speed, -drag(each, speed)));
            Arrays.setAll(
                    applied,
                    i -> applied[i].add(factor.multiply(each.mode.momentum().getEntry(i))));
        }
        RealVector real = flexibility.reactions(part(applied, Complex::getReal));
        RealVector imaginary = flexibility.reactions(part(applied, Complex::getImaginary));
        Complex[] reactions = new Complex[applied.length];
        Arrays.setAll(reactions, i -> new Complex(real.getEntry(i), imaginary.getEntry(i)));
        Arrays.setAll(applied, i -> applied[i].add(reactions[i]));
        return new Loads(reactions, applied);
    }

    /** The greatest bending stress at the ends of the elements, by statics from the left. */
    double stress(Loads loads) {
        Complex shear = Complex.ZERO;
        Complex moment = Complex.ZERO;
        double greatest = 0;
        for (int e = 0; e < mesh.elements().size(); e++) {
            BeamElement element = mesh.elements().get(e);
            shear = shear.add(loads.all[2 * e]);
            Complex start = moment.subtract(loads.all[2 * e + 1]);
            moment = start.add(shear.multiply(element.length()));
            double modulus = 2 * element.section().bending() / element.section().diameter();
            greatest = Math.max(greatest, Math.max(start.norm(), moment.norm()) / modulus);
        }
        return greatest;
    }

    private Complex coordinate(Excited each, double speed) {
        double omega = each.mode.omega();
        return each.share.multiply(speed * speed).divide(new Complex(omega * omega - speed * speed, drag(each, speed)));
    }

    private double drag(Excited each, double speed) {
        return 2 * dampingRatio * each.mode.omega() * speed;
    }

    private static RealVector part(Complex[] values, ToDoubleFunction<Complex> part) {
        return new ArrayRealVector(Arrays.stream(values).mapToDouble(part).toArray());
    }
}
