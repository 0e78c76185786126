package org.linkwork.analysis.linkage.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.step.Blend;
import org.linkwork.analysis.linkage.internal.step.CircleAndLine;
import org.linkwork.analysis.linkage.internal.step.Fork;
import org.linkwork.analysis.linkage.internal.step.Locus;
import org.linkwork.analysis.linkage.internal.step.Step;
import org.linkwork.analysis.linkage.internal.step.Tangent;
import org.linkwork.analysis.linkage.internal.step.TwoCircles;
import org.linkwork.analysis.linkage.internal.step.TwoLines;
import org.linkwork.core.geometry.Vec2;

/** Places two links at once, where a pin lies on two known curves or a guide must pass a known pin. */
final class DyadRules {
    private final Draft draft;
    private final Linkage linkage;

    /** The node turns about the link's anchor. */
    private record Swing(int link, int centre) {}

    /** The node runs on a line, because its link takes part in this guide. */
    private record Run(int link, int guide) {}

    DyadRules(Draft draft) {
        this.draft = draft;
        linkage = draft.linkage();
    }

    /** Takes at most one step that involves this link, and says whether it did. */
    boolean apply(int link) {
        return Nodes.of(linkage, link).stream().anyMatch(node -> draft.node(node) == Draft.UNKNOWN && meet(node))
                || draft.guidesAt(link).stream().anyMatch(this::aim);
    }

    private boolean meet(int node) {
        List<Swing> swings = new ArrayList<>();
        for (int link : Nodes.holders(linkage, node)) {
            int anchor = draft.anchor(link);
            if (anchor != Draft.UNKNOWN
                    && (swings.isEmpty() || draft.node(swings.get(0).centre) != draft.node(anchor))) {
                swings.add(new Swing(link, anchor));
            }
        }
        if (swings.size() >= 2) {
            Swing first = swings.get(0);
            Swing second = swings.get(1);
            draft.learnNode(node, flatTriangle(node, first, second).orElseGet(() -> twoCircles(node, first, second)));
            return true;
        }
        List<Run> runs = runs(node);
        if (!swings.isEmpty() && !runs.isEmpty()) {
            draft.learnNode(node, circleAndLine(node, swings.get(0), runs.get(0)));
            return true;
        }
        for (int i = 1; i < runs.size(); i++) {
            if (!areParallel(runs.get(0).guide, runs.get(i).guide)) {
                draft.learnNode(node, twoLines(node, runs.get(0), runs.get(i)));
                return true;
            }
        }
        return false;
    }

    private List<Run> runs(int node) {
        List<Run> runs = new ArrayList<>();
        for (int slot : draft.slotsAt(node)) {
            if (draft.isPlaced(draft.guide(slot).first())) {
                runs.add(new Run(draft.guide(slot).second(), slot));
            }
        }
        for (int link : Nodes.holders(linkage, node)) {
            for (int index : draft.axis(link) == Draft.UNKNOWN ? List.<Integer>of() : draft.guidesAt(link)) {
                Guide guide = draft.guide(index);
                boolean follows = guide.second() == link && draft.isPlaced(guide.first());
                boolean carries = guide.first() == link && draft.node(Nodes.runner(linkage, guide)) != Draft.UNKNOWN;
                if ((follows || carries) && !runs.contains(new Run(link, index))) {
                    runs.add(new Run(link, index));
                }
            }
        }
        return runs;
    }

    /** Two bars that lie in line with the link they both hang on are always singular as a dyad, and move with that link. */
    private Optional<Integer> flatTriangle(int node, Swing first, Swing second) {
        ToDoubleFunction<Linkage> one =
                numbers -> Nodes.span(numbers, first.link, first.centre, node).length();
        ToDoubleFunction<Linkage> other =
                numbers -> Nodes.span(numbers, second.link, second.centre, node).length();
        for (int base : Nodes.holders(linkage, first.centre)) {
            Function<Linkage, Vec2> span = numbers -> Nodes.span(numbers, base, first.centre, second.centre);
            if (draft.isPlaced(base)
                    && Nodes.holders(linkage, second.centre).contains(base)
                    && draft.assume(numbers -> isFlat(
                            span.apply(numbers).length(),
                            one.applyAsDouble(numbers),
                            other.applyAsDouble(numbers),
                            numbers.slack()))) {
                return Optional.of(draft.offset(draft.node(first.centre), base, numbers -> {
                    Vec2 side = span.apply(numbers);
                    double squares =
                            Math.pow(one.applyAsDouble(numbers), 2) - Math.pow(other.applyAsDouble(numbers), 2);
                    return side.times(0.5 + squares / (2 * side.dot(side)));
                }));
            }
        }
        return Optional.empty();
    }

    private static boolean isFlat(double base, double one, double other, double noise) {
        return base > noise && Math.abs(2 * Math.max(base, Math.max(one, other)) - base - one - other) <= noise;
    }

    private int twoCircles(int node, Swing first, Swing second) {
        Fork.Subject subject = subject(node, first.link, second.link);
        BiFunction<Linkage, Step[], Locus.Circle> one = circle(node, first);
        BiFunction<Linkage, Step[], Locus.Circle> other = circle(node, second);
        learnElbow(node, first.centre, second.centre, -1);
        return draft.add((id, variant, made) -> {
            Linkage numbers = variant.linkage();
            Vec2 from = Nodes.drawn(numbers, first.centre);
            Vec2 base = Nodes.drawn(numbers, second.centre).minus(from);
            Vec2 arm = Nodes.drawn(numbers, node).minus(from);
            double side = base.cross(arm) / arm.dot(arm);
            return new TwoCircles(
                    id, subject, numbers.slack(), side, one.apply(numbers, made), other.apply(numbers, made));
        });
    }

    private int circleAndLine(int node, Swing swing, Run run) {
        Fork.Subject subject = subject(node, swing.link, run.link);
        BiFunction<Linkage, Step[], Locus.Circle> circle = circle(node, swing);
        Function<Step[], Locus.Line> line = line(node, run);
        learnElbow(node, swing.centre, -1, run.guide);
        return draft.add((id, variant, made) -> {
            Linkage numbers = variant.linkage();
            double side = drawnAhead(numbers, run.guide, swing.centre, node);
            return new CircleAndLine(id, subject, numbers.slack(), side, circle.apply(numbers, made), line.apply(made));
        });
    }

    private int twoLines(int node, Run first, Run second) {
        Fork.Subject subject = subject(node, first.link, second.link);
        Function<Step[], Locus.Line> one = line(node, first);
        Function<Step[], Locus.Line> other = line(node, second);
        return draft.add((id, variant, made) -> new TwoLines(
                id, subject, variant.linkage().noise(), variant.linkage().size(), one.apply(made), other.apply(made)));
    }

    /** Turns a guide link about its one known point until its line passes the runner. */
    private boolean aim(int index) {
        Guide guide = draft.guide(index);
        int link = guide.first();
        int pivot = draft.anchor(link);
        int pin = guide.isSlider() ? draft.anchor(guide.second()) : guide.point();
        if (draft.axis(link) != Draft.UNKNOWN || pivot == Draft.UNKNOWN || pin == Draft.UNKNOWN) {
            return false;
        }
        int from = draft.node(pivot);
        int to = draft.node(pin);
        if (to == Draft.UNKNOWN || to == from) {
            return false;
        }
        Fork.Subject subject = new Fork.Subject(List.of(link, guide.second()), -1);
        int direction = draft.add((id, variant, made) -> {
            Linkage numbers = variant.linkage();
            Locus.Circle circle = new Locus.Circle(made[from], offset(numbers, index, pivot, pin));
            return new Tangent(
                    id,
                    subject,
                    numbers.slack(),
                    drawnAhead(numbers, index, pivot, pin),
                    circle,
                    made[to],
                    numbers.size());
        });
        draft.learnAxis(link, draft.add((id, variant, made) -> {
            Vec2 along = variant.linkage().guides().get(index).line().xAxis();
            return Blend.direction(id, made[direction], new Vec2(along.x(), -along.y()));
        }));
        return true;
    }

    /** How far the path of a point of the follower lies to the left of the guide link's pivot. */
    private static double offset(Linkage numbers, int index, int pivot, int pin) {
        Guide guide = numbers.guides().get(index);
        Vec2 arm =
                Nodes.local(numbers, guide.second(), pin).minus(guide.runner()).rotated(guide.twist());
        return guide.line()
                .xAxis()
                .cross(guide.line().origin().plus(arm).minus(Nodes.local(numbers, guide.first(), pivot)));
    }

    private BiFunction<Linkage, Step[], Locus.Circle> circle(int node, Swing swing) {
        int centre = draft.node(swing.centre);
        return (numbers, made) -> new Locus.Circle(
                made[centre],
                Nodes.span(numbers, swing.link, swing.centre, node).length());
    }

    private Function<Step[], Locus.Line> line(int node, Run run) {
        Guide guide = draft.guide(run.guide);
        int runner = Nodes.runner(linkage, guide);
        int direction = draft.direction(
                guide.first(), numbers -> numbers.guides().get(run.guide).line().xAxis());
        Function<Linkage, Vec2> origin =
                numbers -> numbers.guides().get(run.guide).line().origin();
        int through;
        if (run.link == guide.first()) {
            through = draft.offset(draft.node(runner), run.link, numbers -> Nodes.local(numbers, run.link, node)
                    .minus(origin.apply(numbers)));
        } else {
            int onGuide = draft.offset(draft.node(Nodes.origin(linkage, guide.first())), guide.first(), origin);
            through = runner == node
                    ? onGuide
                    : draft.offset(onGuide, run.link, numbers -> Nodes.span(numbers, run.link, runner, node));
        }
        return made -> new Locus.Line(made[through], made[direction]);
    }

    private boolean areParallel(int first, int second) {
        return draft.assume(
                numbers -> Math.abs(drawnDirection(numbers, first).cross(drawnDirection(numbers, second))) < 1e-9);
    }

    private static double drawnAhead(Linkage numbers, int guide, int from, int to) {
        return drawnDirection(numbers, guide)
                .dot(Nodes.drawn(numbers, to).minus(Nodes.drawn(numbers, from)).unit());
    }

    private static Vec2 drawnDirection(Linkage numbers, int index) {
        Guide guide = numbers.guides().get(index);
        return numbers.link(guide.first()).drawn().direction(guide.line().xAxis());
    }

    private void learnElbow(int node, int from, int to, int guide) {
        if (IntStream.of(node, from, to).allMatch(each -> Nodes.isPoint(linkage, each))) {
            draft.learnElbow(new Elbow(node, from, to, guide));
        }
    }

    private Fork.Subject subject(int node, int first, int second) {
        return new Fork.Subject(
                first == second ? List.of(first) : List.of(first, second), Nodes.isPoint(linkage, node) ? node : -1);
    }
}
