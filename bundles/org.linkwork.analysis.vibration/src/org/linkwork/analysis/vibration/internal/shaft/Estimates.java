package org.linkwork.analysis.vibration.internal.shaft;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.linkwork.core.schema.Element;

/** The two hand estimates of the first critical speed, in rad/s. */
final class Estimates {
    private Estimates() {}

    static double dunkerley(BeamMesh mesh, RealMatrix flexibility, List<Element> discs) {
        double sum = BendingMode.solve(flexibility, mesh.shaftMass()).stream()
                .findFirst()
                .map(bare -> Math.pow(bare.omega(), -2))
                .orElse(0.0);
        for (Element disc : discs) {
            int at = mesh.deflectionAt(disc);
            sum += disc.get(WhirlKind.MASS) * flexibility.getEntry(at, at);
        }
        return 1 / Math.sqrt(sum);
    }

    static double rayleigh(
            BeamMesh mesh, RealMatrix flexibility, RealMatrix mass, List<Element> discs, BendingMode first) {
        RealVector load = weights(mesh, discs, x -> Math.signum(mesh.deflection(first.shape(), x)));
        RealVector curve = flexibility.operate(load);
        return Math.sqrt(load.dotProduct(curve) / curve.dotProduct(mass.operate(curve)));
    }

    /** The nodal loads of all the masses under an acceleration that depends on position. */
    static RealVector weights(BeamMesh mesh, List<Element> discs, DoubleUnaryOperator acceleration) {
        RealVector load = new ArrayRealVector(mesh.freedoms());
        for (int e = 0; e < mesh.elements().size(); e++) {
            BeamElement element = mesh.elements().get(e);
            double pull = acceleration.applyAsDouble((element.from() + element.to()) / 2);
            double[] ends = element.mass().operate(new double[] {pull, 0, pull, 0});
            for (int i = 0; i < ends.length; i++) {
                load.addToEntry(2 * e + i, ends[i]);
            }
        }
        for (Element disc : discs) {
            load.addToEntry(
                    mesh.deflectionAt(disc),
                    disc.get(WhirlKind.MASS) * acceleration.applyAsDouble(disc.get(WhirlKind.X)));
        }
        return load;
    }
}
