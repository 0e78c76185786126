package org.linkwork.analysis.linkage.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.linkwork.analysis.linkage.internal.model.DrivenLinkage;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.step.Fork;
import org.linkwork.analysis.linkage.internal.step.Group;
import org.linkwork.analysis.linkage.internal.step.Step;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.report.Lazy;

/** The order in which to place a linkage's links. It holds no dimensions, so it serves every variant that it fits. */
public final class Plan {
    /** Each pose of a link solves all the loops before it, so time grows with the square of a chain's length. */
    private static final int DEEPEST = 1000;

    private final List<Recipe> recipes;
    private final List<Predicate<Linkage>> assumptions;
    private final int[] nodeSteps;
    private final int[] axisSteps;
    private final Map<Integer, Elbow> elbows;
    private final List<Integer> held;

    Plan(
            List<Recipe> recipes,
            List<Predicate<Linkage>> assumptions,
            int[] nodeSteps,
            int[] axisSteps,
            Map<Integer, Elbow> elbows,
            List<Integer> held) {
        this.recipes = recipes;
        this.assumptions = assumptions;
        this.nodeSteps = nodeSteps;
        this.axisSteps = axisSteps;
        this.elbows = elbows;
        this.held = held;
    }

    /** The plan with the smallest groups; empty when the drives leave some link free. */
    public static Optional<Plan> of(DrivenLinkage driven) {
        return of(driven, false);
    }

    /** A plan that splits nothing left over by the closed forms, for when repeated constraints mislead the count. */
    public static Optional<Plan> coarse(DrivenLinkage driven) {
        return of(driven, true);
    }

    private static Optional<Plan> of(DrivenLinkage driven, boolean coarse) {
        Draft draft = new Draft(driven);
        RigidRules rigid = new RigidRules(draft);
        DyadRules dyads = new DyadRules(draft);
        Supplier<GroupRule> groups = Lazy.of(() -> new GroupRule(draft));
        Set<Integer> candidates = new LinkedHashSet<>();
        rigid.start();
        while (draft.firstUnplaced() < driven.linkage().links().size()) {
            OptionalInt changed = draft.nextChanged();
            OptionalInt next = changed.isPresent() ? changed : Draft.take(candidates);
            if (next.isEmpty()) {
                if (!groups.get().apply(draft.firstUnplaced(), coarse)) {
                    return Optional.empty();
                }
            } else if (!draft.isPlaced(next.getAsInt())) {
                if (changed.isPresent()) {
                    rigid.apply(next.getAsInt());
                }
                if (changed.isPresent() || dyads.apply(next.getAsInt())) {
                    candidates.add(next.getAsInt());
                }
            }
        }
        return Optional.of(draft.finish());
    }

    /** Whether a variant of the planned model agrees with all that the plan assumed of its numbers. */
    public boolean fits(DrivenLinkage variant) {
        boolean fits = variant.holds().size() == held.size();
        for (int i = 0; i < held.size() && fits; i++) {
            fits = variant.holds().get(i).second() == held.get(i);
        }
        for (int i = 0; i < assumptions.size() && fits; i++) {
            fits = assumptions.get(i).test(variant.linkage());
        }
        return fits;
    }

    /** The steps with a variant's numbers in them. */
    public Network bind(DrivenLinkage variant) {
        Step[] steps = new Step[recipes.size()];
        List<Fork> forks = new ArrayList<>();
        for (int id = 0; id < steps.length; id++) {
            steps[id] = recipes.get(id).make(id, variant, steps);
            if (steps[id] instanceof Fork fork) {
                refuseDeep(fork, variant.linkage());
                forks.add(fork);
            }
        }
        return new Network(this, variant, steps, forks);
    }

    private static void refuseDeep(Fork fork, Linkage linkage) {
        if (fork.depth() > DEEPEST) {
            Link link = linkage.link(fork.subject().links().get(0));
            throw Codes.LIMIT_EXCEEDED
                    .at(
                            link.site(),
                            link.name() + " is moved through too long a chain: the limit is " + DEEPEST
                                    + " loops in series, or " + DEEPEST / Group.COST + " meshes or cams")
                    .fault();
        }
    }

    /** The pins that dyads place, by point index, in the order solved. */
    public Map<Integer, Elbow> elbows() {
        return Collections.unmodifiableMap(elbows);
    }

    int nodeStep(int node) {
        return nodeSteps[node];
    }

    int axisStep(int link) {
        return axisSteps[link];
    }
}
