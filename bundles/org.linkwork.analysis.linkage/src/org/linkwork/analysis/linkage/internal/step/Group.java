package org.linkwork.analysis.linkage.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linkwork.analysis.linkage.internal.algebra.Projection;
import org.linkwork.analysis.linkage.internal.algebra.Row;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.search.Searches;

/** Links with no closed form, such as a triad or a geared loop, solved by Newton's method. Three channels a link. */
public final class Group extends Fork {
    /** Below this ratio of least to greatest singular value, a pose is too near a singular one to start from. */
    private static final double SOUND = 1e-4;

    /** A pose of a group takes about as long as this many dyads. */
    public static final int COST = 10;

    /** Following a branch decomposes a dense matrix at every pose. */
    private static final int MOST_LINKS = 60;

    private static final int MOST_ITERATIONS = 40;
    private static final int WIDTH = State.PER_LINK;

    private final GroupEquations equations;
    private final List<Placed> placed;
    private double[] inputs;
    private List<double[]> poses;

    /** The steps that give the axes of a link outside the group. */
    public record Placed(Step origin, Step axis) {}

    public Group(int id, Subject subject, double noise, GroupEquations equations, List<Placed> placed) {
        super(
                id,
                COST,
                placed.stream()
                        .mapToInt(link -> Math.max(link.origin.depth(), link.axis.depth()))
                        .max()
                        .orElse(0),
                subject,
                noise);
        this.equations = equations;
        this.placed = placed;
    }

    /** The origin of the group's link with this index. */
    public Step origin(int id, int index) {
        return new Step(id, 0, depth()) {
            @Override
            double[][] compute(Batch batch, int order) {
                return Arrays.copyOfRange(batch.values(Group.this, order), index * WIDTH, index * WIDTH + 2);
            }
        };
    }

    public Step axis(int id, int index) {
        return new Step(id, 0, depth()) {
            @Override
            double[][] compute(Batch batch, int order) {
                double[] angle = batch.values(Group.this, 0)[index * WIDTH + 2];
                double[] omega = batch.values(Group.this, Math.min(order, 1))[index * WIDTH + 2];
                double[] alpha = batch.values(Group.this, order)[index * WIDTH + 2];
                double[][] values = vectors(angle.length);
                for (int i = 0; i < angle.length; i++) {
                    Vec2 unit = Vec2.polar(1, angle[i]);
                    store(values, i, order == 0 ? unit : turning(unit, order, omega[i], alpha[i]));
                }
                return values;
            }
        };
    }

    @Override
    Fit choose(Batch seed, Optional<double[]> memo) {
        if (equations.own() > MOST_LINKS) {
            throw Codes.LIMIT_EXCEEDED
                    .at(
                            Site.MODEL,
                            equations.own() + " links can only be placed all at once, and the limit is " + MOST_LINKS)
                    .withHint("drive a link from which the others follow in smaller loops")
                    .fault();
        }
        double input = seed.inputs()[0];
        double[] start = withPlaced(memo.orElseGet(equations::drawn), seed, 0);
        Projection nearest = Projection.within(
                tolerance(), equations.about(start, seed.course(), input), new double[equations.own() * WIDTH]);
        inputs = new double[] {input};
        poses = List.of(equations.moved(start, nearest.coordinates()));
        if (!(nearest.worst() <= tolerance())) {
            double gaps = nearest.rows().stream()
                    .mapToDouble(row -> Math.abs(row.value()))
                    .sum();
            return new Fit(Double.isNaN(gaps) ? equations.length() : gaps * equations.length(), false, false);
        }
        return new Fit(0, !(Continuation.conditioning(equations.matrix(nearest.rows())) > SOUND), false);
    }

    @Override
    public void follow(Survey survey) {
        Continuation path = new Continuation(this, equations, survey, poses.get(0));
        inputs = path.knots().keySet().stream().mapToDouble(Double::doubleValue).toArray();
        poses = List.copyOf(path.knots().values());
        survey.add(IntStream.range(1, inputs.length)
                .filter(i -> inputs[i] - inputs[i - 1] < survey.cell())
                .mapToDouble(i -> inputs[i]));
        bridge(survey, path.changePoints());
    }

    @Override
    public double[] memo(Course course, double input) {
        return solve(Batch.geometric(course, input), 0, guess(input));
    }

    @Override
    double[][] compute(Batch batch, int order) {
        double[][] channels = new double[equations.own() * WIDTH][batch.count()];
        for (int i = 0; i < batch.count(); i++) {
            Cancellation.check();
            double[] guess = guess(batch.inputs()[i]);
            double[] values = order == 0 ? solve(batch, i, guess) : rates(batch, i, guess, order);
            for (int channel = 0; channel < channels.length; channel++) {
                channels[channel][i] = values[channel];
            }
        }
        return channels;
    }

    /** The largest scaled residual of an assembled pose. */
    double tolerance() {
        return 1e-9 + 10 * noise() / equations.length();
    }

    /** Newton's method from a guess; the pose it gives is not assembled if it fails to settle. */
    double[] solve(Batch batch, int pose, double[] guess) {
        double[] q = withPlaced(guess, batch, pose);
        double move = 1;
        for (int i = 0; i < MOST_ITERATIONS && move > tolerance() && move < 10; i++) {
            double[] next = equations.moved(q, equations.step(equations.rows(q, batch.course(), batch.inputs()[pose])));
            move = equations.apart(q, next);
            q = next;
        }
        return q;
    }

    private double[] rates(Batch batch, int pose, double[] guess, int order) {
        double[][] known = new double[3][guess.length];
        known[0] = withPlaced(guess, batch, pose);
        for (int lower = 0; lower < order; lower++) {
            double[][] channels = batch.values(this, lower);
            for (int channel = 0; channel < channels.length; channel++) {
                known[lower][channel] = channels[channel][pose];
            }
            for (int i = 0; i < placed.size(); i++) {
                int x = (equations.own() + i) * WIDTH;
                Vec2 rate = batch.at(placed.get(i).origin, lower + 1, pose);
                known[lower + 1][x] = rate.x();
                known[lower + 1][x + 1] = rate.y();
                known[lower + 1][x + 2] =
                        batch.at(placed.get(i).axis, 0, pose).cross(batch.at(placed.get(i).axis, lower + 1, pose));
            }
        }
        List<Row> rows = equations.rows(known[0], batch.course(), batch.inputs()[pose]);
        return equations.rates(rows, new State(known[0], known[1], known[2]), batch.pace(), order);
    }

    /** The guess with the placed links put in. Their angles keep the guess's count of turns, which gears depend on. */
    private double[] withPlaced(double[] guess, Batch batch, int pose) {
        double[] q = guess.clone();
        for (int i = 0; i < placed.size(); i++) {
            int x = (equations.own() + i) * WIDTH;
            Vec2 origin = batch.at(placed.get(i).origin, 0, pose);
            q[x] = origin.x();
            q[x + 1] = origin.y();
            q[x + 2] = Angles.near(batch.at(placed.get(i).axis, 0, pose).angle(), guess[x + 2]);
        }
        return q;
    }

    private double[] guess(double input) {
        if (inputs.length == 1) {
            return poses.get(0);
        }
        int cell = Searches.cell(inputs, input);
        return Continuation.along(
                poses.get(cell), poses.get(cell + 1), (input - inputs[cell]) / (inputs[cell + 1] - inputs[cell]));
    }
}
