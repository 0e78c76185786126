package org.linkwork.analysis.linkage.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.linkwork.analysis.linkage.internal.model.Drive;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.motion.Jolt;
import org.linkwork.analysis.linkage.internal.motion.Movement;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.analysis.linkage.internal.motion.Seams;
import org.linkwork.analysis.linkage.internal.step.Batch;
import org.linkwork.analysis.linkage.internal.step.Pace;
import org.linkwork.analysis.linkage.internal.step.Survey;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Lazy;
import org.linkwork.core.report.Signal;

/** The motion that drives give a linkage. No value depends on which other inputs are asked for with it. */
public final class DrivenMotion implements Movement {
    /** Batches at least this long are kept for the next series, which is likely to ask for the same inputs. */
    private static final int WORTH_KEEPING = 16;

    private final Assembly assembly;
    private final Pace pace;
    private final List<Limit> limits;
    private final SolvedPoses surveyed;
    private final double[] followed;
    private final Seams seams;
    private final Supplier<LinkAngles> angles = Lazy.of(() -> new LinkAngles(this));
    private final Supplier<DrivenMotion> geometric = Lazy.of(this::withGeometricPace);
    private final Supplier<Impacts> impacts = Lazy.of(this::findImpacts);
    private SolvedPoses recent;

    /** For a motion with no limit, whose survey is already solved. */
    DrivenMotion(Assembly assembly, Batch survey) {
        this.assembly = assembly;
        pace = survey.pace();
        limits = List.of();
        surveyed = new SolvedPoses(this, survey);
        followed = survey.inputs();
        seams = Seams.none(followed);
        recent = surveyed;
    }

    /** The survey of the seams spans the domain, and {@code followed} all of the branch that is known. */
    DrivenMotion(Assembly assembly, Pace pace, Seams seams, double[] followed) {
        this.seams = seams;
        this.followed = followed;
        this.assembly = assembly;
        this.pace = pace;
        Domain domain = assembly.extent().domain();
        double unit = Math.min(assembly.course().unit(), domain.high() - domain.low());
        limits = assembly.extent().limits().stream()
                .map(limit -> new Limit(
                        limit.input(),
                        assembly.extent().side(limit),
                        Math.max(unit, assembly.course().unit() / 8)))
                .toList();
        surveyed = at(pace, seams.survey());
        recent = surveyed;
    }

    private DrivenMotion withGeometricPace() {
        return new DrivenMotion(assembly, assembly.course().geometric(), seams, followed);
    }

    private Impacts findImpacts() {
        return new Impacts(this, seams.corners());
    }

    /** The same motion, surveyed so that it shows each span of each lobe. */
    DrivenMotion withSeams() {
        Seams found = Seams.of(this);
        return found.inputs().isEmpty()
                ? this
                : new DrivenMotion(assembly.withBreaks(found.inputs()), pace, found, followed);
    }

    public Assembly assembly() {
        return assembly;
    }

    public List<Drive> drives() {
        return assembly.network().driven().drives();
    }

    /** The inputs within the domain at which the constraint Jacobian is singular, though the motion is smooth. */
    public List<Double> changePoints() {
        return assembly.changePoints().stream()
                .map(Survey.Event::input)
                .sorted()
                .toList();
    }

    /** Both sides of each corner that a follower passes. */
    public List<Jolt> jolts() {
        return impacts().jolts();
    }

    /** The velocities of all links when one drive moves at unit speed and the others stand still. */
    public double[] velocityBy(int drive, double input) {
        double[] speeds = new double[drives().size()];
        speeds[drive] = 1;
        return at(new Pace(speeds, null), new double[] {input})
                .states(linkage())
                .get(0)
                .velocity();
    }

    @Override
    public Linkage linkage() {
        return assembly.network().linkage();
    }

    @Override
    public Domain domain() {
        return assembly.extent().domain();
    }

    @Override
    public Poses at(double... inputs) {
        return at(pace, inputs);
    }

    private SolvedPoses at(Pace rates, double[] inputs) {
        return limits.isEmpty()
                ? new SolvedPoses(this, Batch.of(assembly.course(), rates, inputs))
                : new SolvedPoses(this, rates, inputs, limits);
    }

    @Override
    public Movement geometric() {
        return geometric.get();
    }

    @Override
    public double[] survey() {
        return surveyed.inputs();
    }

    @Override
    public List<Double> jumps() {
        return seams.jumps();
    }

    @Override
    public Signal position(Function<Poses, double[]> quantity) {
        return new MotionSignal(this, quantity, List.of(), () -> 0);
    }

    @Override
    public Signal rate(Function<Poses, double[]> quantity) {
        return new MotionSignal(this, quantity, limits, () -> 0);
    }

    @Override
    public Signal angle(int link) {
        return new MotionSignal(this, poses -> poses.angle(link), List.of(), () -> angles().gain(link));
    }

    double[] followed() {
        return followed;
    }

    Impacts impacts() {
        return impacts.get();
    }

    LinkAngles angles() {
        return angles.get();
    }

    /** A quantity over the survey. The array may be shared. */
    synchronized double[] surveyed(Function<Poses, double[]> quantity) {
        return quantity.apply(surveyed.trimmed());
    }

    /** A quantity at some inputs. The array may be shared. */
    double[] measure(Function<Poses, double[]> quantity, double[] inputs) {
        if (inputs.length < WORTH_KEEPING) {
            return quantity.apply(at(inputs));
        }
        synchronized (this) {
            if (Arrays.equals(inputs, survey())) {
                return surveyed(quantity);
            }
            if (!Arrays.equals(inputs, recent.inputs())) {
                recent = at(pace, inputs.clone());
            }
            return quantity.apply(recent.trimmed());
        }
    }
}
