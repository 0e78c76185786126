package org.linkwork.analysis.linkage.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linkwork.analysis.linkage.internal.constraint.Constraint;
import org.linkwork.analysis.linkage.internal.constraint.State;
import org.linkwork.analysis.linkage.internal.model.DrivenLinkage;
import org.linkwork.analysis.linkage.internal.model.Hinge;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.step.Fork;
import org.linkwork.analysis.linkage.internal.step.Group;
import org.linkwork.analysis.linkage.internal.step.GroupEquations;

/** Places the smallest set of links that its equations determine, for Newton's method to solve. */
final class GroupRule {
    private final Draft draft;
    private final Linkage linkage;
    private final Map<Integer, List<Bond>> bondsAt = new HashMap<>();

    /** A constraint other than a hinge, as any variant has it; {@code drive} is -1 unless it is a drive's. */
    private record Bond(Constraint planned, Function<DrivenLinkage, Constraint> inVariant, int drive) {}

    GroupRule(Draft draft) {
        this.draft = draft;
        linkage = draft.linkage();
        IntStream.range(0, linkage.guides().size())
                .forEach(i -> bond(variant -> variant.linkage().guides().get(i), -1));
        IntStream.range(0, linkage.higherPairs().size())
                .forEach(i -> bond(variant -> variant.linkage().higherPairs().get(i), -1));
        IntStream.range(0, draft.driven().holds().size())
                .forEach(i -> bond(variant -> variant.holds().get(i), -1));
        IntStream.range(0, draft.driven().drives().size()).forEach(i -> bond(variant -> variant.coordinate(i), i));
    }

    private void bond(Function<DrivenLinkage, Constraint> inVariant, int drive) {
        Bond bond = new Bond(inVariant.apply(draft.driven()), inVariant, drive);
        bondsAt.computeIfAbsent(bond.planned.first(), key -> new ArrayList<>()).add(bond);
        bondsAt.computeIfAbsent(bond.planned.second(), key -> new ArrayList<>()).add(bond);
    }

    /** Takes one group from among the unplaced links joined to this one, or all of them when {@code whole}. */
    boolean apply(int link, boolean whole) {
        Set<Integer> component = component(link);
        Optional<Set<Integer>> group = whole ? Optional.of(component) : smallest(component);
        group.ifPresent(links -> place(links.stream().sorted().toList()));
        return group.isPresent();
    }

    private Set<Integer> component(int start) {
        Set<Integer> reached = new LinkedHashSet<>(List.of(start));
        Deque<Integer> queue = new ArrayDeque<>(reached);
        while (!queue.isEmpty()) {
            int link = queue.pop();
            Stream<Integer> pinned = linkage.link(link).points().stream()
                    .filter(pin -> placedHolder(pin).isEmpty())
                    .flatMap(pin -> linkage.point(pin).links().stream());
            Stream<Integer> bonded = bonds(link).map(bond -> bond.planned.first() + bond.planned.second() - link);
            Stream.concat(pinned, bonded)
                    .filter(other -> !draft.isPlaced(other) && reached.add(other))
                    .forEach(queue::add);
        }
        return reached;
    }

    /** Links are vertices with three freedoms; a pin that is not yet placed is one with two, numbered after them. */
    private Optional<Set<Integer>> smallest(Set<Integer> component) {
        Matching matching = new Matching();
        int links = linkage.links().size();
        component.forEach(link -> matching.addVertex(link, State.PER_LINK));
        for (int link : component) {
            for (int pin : linkage.link(link).points()) {
                matching.addVertex(links + pin, 2);
                matching.addEquations(placedHolder(pin).isPresent() ? Matching.KNOWN : links + pin, link, 2);
            }
        }
        component.stream()
                .flatMap(this::bonds)
                .distinct()
                .map(Bond::planned)
                .forEach(bond -> matching.addEquations(vertex(bond.first()), vertex(bond.second()), bond.rows()));
        Optional<Set<Integer>> best = Optional.empty();
        for (int link : component) {
            Optional<Set<Integer>> found =
                    matching.closure(link, best.map(Set::size).orElse(Integer.MAX_VALUE));
            best = found.isPresent() ? found : best;
        }
        return best.map(
                vertices -> vertices.stream().filter(vertex -> vertex < links).collect(Collectors.toSet()));
    }

    private int vertex(int link) {
        return draft.isPlaced(link) ? Matching.KNOWN : link;
    }

    private void place(List<Integer> own) {
        List<Bond> bonds = Stream.concat(
                        hinges(own), own.stream().flatMap(this::bonds).distinct())
                .filter(bond -> ends(bond).allMatch(link -> own.contains(link) || draft.isPlaced(link)))
                .toList();
        List<Integer> links = Stream.concat(own.stream(), bonds.stream().flatMap(GroupRule::ends))
                .distinct()
                .toList();
        List<int[]> outer = links.subList(own.size(), links.size()).stream()
                .map(link -> new int[] {draft.node(Nodes.origin(linkage, link)), draft.axis(link)})
                .toList();
        int group = draft.add((id, variant, made) -> new Group(
                id,
                new Fork.Subject(own, -1),
                variant.linkage().noise(),
                equations(variant, own.size(), links, bonds),
                outer.stream()
                        .map(steps -> new Group.Placed(made[steps[0]], made[steps[1]]))
                        .toList()));
        for (int link : own) {
            int index = own.indexOf(link);
            if (draft.axis(link) == Draft.UNKNOWN) {
                draft.learnAxis(link, draft.add((id, variant, made) -> ((Group) made[group]).axis(id, index)));
            }
            if (draft.node(Nodes.origin(linkage, link)) == Draft.UNKNOWN) {
                draft.learnNode(Nodes.origin(linkage, link), draft.add((id, variant, made) -> ((Group) made[group])
                        .origin(id, index)));
            }
        }
    }

    private static GroupEquations equations(DrivenLinkage variant, int own, List<Integer> links, List<Bond> bonds) {
        List<GroupEquations.Equation> equations = bonds.stream()
                .map(bond -> new GroupEquations.Equation(
                        bond.inVariant.apply(variant),
                        links.indexOf(bond.planned.first()),
                        links.indexOf(bond.planned.second()),
                        bond.drive))
                .toList();
        double[] drawn = links.stream()
                .map(link -> variant.linkage().link(link).drawn())
                .flatMapToDouble(
                        axes -> DoubleStream.of(axes.origin().x(), axes.origin().y(), axes.angle()))
                .toArray();
        return new GroupEquations(own, equations, drawn, variant.linkage().size());
    }

    /** Each pin joins the group's links to a placed link that holds it, or else to the first of them. */
    private Stream<Bond> hinges(List<Integer> own) {
        List<Bond> hinges = new ArrayList<>();
        Map<Integer, Integer> hubs = new HashMap<>();
        for (int link : own) {
            for (int pin : linkage.link(link).points()) {
                int hub = hubs.computeIfAbsent(pin, key -> placedHolder(pin).orElse(link));
                if (hub != link) {
                    Function<DrivenLinkage, Constraint> hinge = variant -> Hinge.of(
                            variant.linkage().point(pin),
                            variant.linkage().link(hub),
                            variant.linkage().link(link));
                    hinges.add(new Bond(hinge.apply(draft.driven()), hinge, -1));
                }
            }
        }
        return hinges.stream();
    }

    private Optional<Integer> placedHolder(int pin) {
        return linkage.point(pin).links().stream().filter(draft::isPlaced).findFirst();
    }

    private Stream<Bond> bonds(int link) {
        return bondsAt.getOrDefault(link, List.of()).stream();
    }

    private static Stream<Integer> ends(Bond bond) {
        return Stream.of(bond.planned.first(), bond.planned.second());
    }
}
