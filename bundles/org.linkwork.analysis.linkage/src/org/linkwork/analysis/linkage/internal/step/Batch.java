package org.linkwork.analysis.linkage.internal.step;

import java.util.Arrays;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;

/** The values of steps at some inputs, each computed when first asked for. For use on one thread. */
public final class Batch {
    private static final int ORDERS = 3;
    private static final int PAGE = 64;
    /** About how many numbers a batch that is used again and again may keep. */
    private static final int ROOM = 6_000_000;

    private static final int TURN_STEPS = 360;
    private static final double[][] TURN = Step.vectors(TURN_STEPS + 1);

    private static final double[] TURN_ANGLES = new double[TURN_STEPS + 1];

    static {
        for (int i = 0; i <= TURN_STEPS; i++) {
            TURN_ANGLES[i] = i == TURN_STEPS ? Angles.TURN : i * (Angles.TURN / TURN_STEPS);
            Step.store(TURN, i, Vec2.polar(1, Angles.TURN * (i % TURN_STEPS) / TURN_STEPS));
        }
    }

    private final Course course;
    private final Pace pace;
    private final double[] inputs;
    private final boolean isTurn;

    /** Paged, so that one pose of one leg of a large linkage does not cost a table of all its steps. */
    private double[][][][] pages = new double[2][][][];

    private long kept;

    private Batch(Course course, Pace pace, double[] inputs, boolean isTurn) {
        this.course = course;
        this.pace = pace;
        this.inputs = inputs;
        this.isTurn = isTurn;
    }

    public static Batch of(Course course, Pace pace, double... inputs) {
        return new Batch(course, pace, inputs, false);
    }

    /** With rates that are derivatives by the input. */
    public static Batch geometric(Course course, double... inputs) {
        return of(course, course.geometric(), inputs);
    }

    /** One turn of a lone drive in steps of a degree, with both ends. Its sines and cosines come from a table. */
    public static Batch turn(Course course, Pace pace, double low) {
        double[] inputs = new double[TURN_STEPS + 1];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = low + TURN_ANGLES[i];
        }
        return new Batch(course, pace, inputs, true);
    }

    public double[] inputs() {
        return inputs;
    }

    Course course() {
        return course;
    }

    public Pace pace() {
        return pace;
    }

    int count() {
        return inputs.length;
    }

    /** A step's channels at an order. The arrays are shared. */
    public double[][] values(Step step, int order) {
        int slot = step.id() * ORDERS + order;
        if (slot / PAGE >= pages.length) {
            pages = Arrays.copyOf(pages, slot / PAGE + 2);
        }
        if (pages[slot / PAGE] == null) {
            pages[slot / PAGE] = new double[PAGE][][];
        }
        double[][][] page = pages[slot / PAGE];
        if (page[slot % PAGE] == null) {
            double[][] values = step.compute(this, order);
            if (step instanceof Fork fork) {
                fork.mend(this, order, values);
            }
            page[slot % PAGE] = values;
            kept += (long) values.length * inputs.length;
        }
        return page[slot % PAGE];
    }

    /** Forgets all values if they have outgrown their room, and says whether it did. */
    public boolean trim() {
        if (kept <= ROOM) {
            return false;
        }
        Arrays.fill(pages, null);
        kept = 0;
        return true;
    }

    Vec2 at(Step step, int order, int pose) {
        return Step.vector(values(step, order), pose);
    }

    /** The unit vector at a drive's angle. */
    double[][] heading(int drive) {
        if (isTurn) {
            return inputs[0] == 0 ? TURN : Blend.turned(TURN, Vec2.polar(1, inputs[0]));
        }
        double[][] heading = Step.vectors(count());
        for (int i = 0; i < inputs.length; i++) {
            Step.store(heading, i, Vec2.polar(1, course.position(drive, inputs[i])));
        }
        return heading;
    }
}
