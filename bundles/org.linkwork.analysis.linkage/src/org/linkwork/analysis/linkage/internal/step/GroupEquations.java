package org.linkwork.analysis.linkage.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.linkwork.analysis.linkage.internal.algebra.BlockQr;
import org.linkwork.analysis.linkage.internal.algebra.BodyEquations;
import org.linkwork.analysis.linkage.internal.algebra.Row;
import org.linkwork.analysis.linkage.internal.constraint.Constraint;
import org.linkwork.analysis.linkage.internal.constraint.MovingAxes;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.core.geometry.Angles;

/**
 * The equations of a group of links, over its own coordinates: three for each of its links, then three for each
 * placed link that they touch.
 */
public final class GroupEquations {
    private static final int WIDTH = State.PER_LINK;

    private final int own;
    private final List<Equation> equations;
    private final double length;
    private final double[] scales;
    private final double[] drawn;

    /**
     * A constraint with its links renumbered for the group.
     *
     * @param drive the drive whose position the constraint's value must equal, or -1 for zero
     */
    public record Equation(Constraint constraint, int first, int second, int drive) implements Constraint {
        @Override
        public int rows() {
            return constraint.rows();
        }

        @Override
        public boolean isAngular(int row) {
            return constraint.isAngular(row);
        }

        @Override
        public UnivariateDerivative2[] equations(MovingAxes firstAxes, MovingAxes secondAxes) {
            return constraint.equations(firstAxes, secondAxes);
        }
    }

    /** The first {@code own} links of the drawn pose are the group's. */
    public GroupEquations(int own, List<Equation> equations, double[] drawn, double size) {
        this.own = own;
        this.equations = equations;
        this.drawn = drawn;
        double[] levers = levers();
        double longest = Arrays.stream(levers).max().orElse(0);
        length = longest > 1e-6 * size ? longest : size;
        scales = new double[own * WIDTH];
        for (int i = 0; i < scales.length; i++) {
            double lever = levers[i / WIDTH];
            scales[i] = i % WIDTH < 2 ? length : length / (lever > 1e-3 * length ? lever : length);
        }
    }

    /** How far each link's pairs lie from its origin, so that angles can be weighed as the lengths they move. */
    private double[] levers() {
        double[] levers = new double[drawn.length / WIDTH];
        for (Equation equation : equations) {
            double[][] jacobian = equation.jacobian(drawn);
            for (int row = 0; row < jacobian.length; row++) {
                if (!equation.isAngular(row) && Double.isFinite(jacobian[row][2] + jacobian[row][WIDTH + 2])) {
                    levers[equation.first] = Math.max(levers[equation.first], Math.abs(jacobian[row][2]));
                    levers[equation.second] = Math.max(levers[equation.second], Math.abs(jacobian[row][WIDTH + 2]));
                }
            }
        }
        return Arrays.copyOf(levers, own);
    }

    int own() {
        return own;
    }

    /** The length that a scaled value of 1 stands for. */
    double length() {
        return length;
    }

    double[] drawn() {
        return drawn.clone();
    }

    /** The equations over scaled steps from a pose. */
    public BodyEquations about(double[] start, Course course, double input) {
        return new BodyEquations() {
            @Override
            public int bodies() {
                return own;
            }

            @Override
            public int width() {
                return WIDTH;
            }

            @Override
            public List<Row> linearise(double[] step) {
                return rows(moved(start, step), course, input);
            }
        };
    }

    /** Adds a scaled step of the group's own links. */
    public double[] moved(double[] q, double[] step) {
        double[] moved = q.clone();
        for (int i = 0; i < step.length; i++) {
            moved[i] += step[i] * scales[i];
        }
        return moved;
    }

    /** The largest scaled difference in the group's own coordinates. */
    double apart(double[] first, double[] second) {
        double most = 0;
        for (int i = 0; i < scales.length; i++) {
            most = Math.max(most, Math.abs(first[i] - second[i]) / scales[i]);
        }
        return most;
    }

    /** The scaled rows at a pose, with the drives at their positions for the input. */
    List<Row> rows(double[] q, Course course, double input) {
        List<Row> rows = new ArrayList<>();
        for (Equation equation : equations) {
            double[] residual = equation.residual(q);
            double[][] jacobian = equation.jacobian(q);
            for (int row = 0; row < residual.length; row++) {
                double value = residual[row] - (equation.drive < 0 ? 0 : course.position(equation.drive, input));
                rows.add(scaled(equation, row, jacobian[row], equation.isAngular(row) ? Angles.signed(value) : value));
            }
        }
        return rows;
    }

    /** The group's own velocities at order 1 or accelerations at 2, which the state must hold as zeros. */
    double[] rates(List<Row> rows, State state, Pace pace, int order) {
        List<Row> differentiated = new ArrayList<>();
        for (Equation equation : equations) {
            UnivariateDerivative2[] values = equation.equations(state);
            for (int row = 0; row < values.length; row++) {
                double rate =
                        values[row].getDerivative(order) - (equation.drive < 0 ? 0 : pace.rate(equation.drive, order));
                differentiated.add(rows.get(differentiated.size()).withValue(rate * weight(equation, row)));
            }
        }
        return moved(new double[scales.length], step(differentiated));
    }

    double[] step(List<Row> rows) {
        return new BlockQr(own, WIDTH, rows, 0).step();
    }

    /** The scaled Jacobian by the group's own coordinates, with the columns of levers that have grown cut back. */
    RealMatrix matrix(List<Row> rows) {
        double[][] matrix = new double[rows.size()][scales.length];
        for (int i = 0; i < matrix.length; i++) {
            Row row = rows.get(i);
            if (row.first() != Row.FIXED) {
                System.arraycopy(row.entries(), 0, matrix[i], row.first() * WIDTH, WIDTH);
            }
            if (row.second() != Row.FIXED) {
                System.arraycopy(row.entries(), WIDTH, matrix[i], row.second() * WIDTH, WIDTH);
            }
        }
        for (int column = 0; column < scales.length; column++) {
            double largest = 1;
            for (double[] row : matrix) {
                largest = Math.max(largest, Math.abs(row[column]));
            }
            for (double[] row : matrix) {
                row[column] /= largest;
            }
        }
        return new Array2DRowRealMatrix(matrix, false);
    }

    private Row scaled(Equation equation, int row, double[] entries, double value) {
        int first = equation.first < own ? equation.first : Row.FIXED;
        int second = equation.second < own ? equation.second : Row.FIXED;
        double weight = weight(equation, row);
        for (int i = 0; i < entries.length; i++) {
            int body = i < WIDTH ? first : second;
            entries[i] *= body == Row.FIXED ? 0 : weight * scales[body * WIDTH + i % WIDTH];
        }
        return new Row(first, second, entries, value * weight);
    }

    private double weight(Equation equation, int row) {
        return equation.isAngular(row) ? 1 : 1 / length;
    }
}
