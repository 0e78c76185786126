package org.linkwork.analysis.gear.internal.train;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;

/** Places axes in one body so that every mesh between them has its centre distance. */
final class Placement {
    /** How much a chain of gears is curled in turn, until its loops close. */
    private static final int CURLS = 36;

    private final List<Tie> ties;
    private final int copies;
    private final Map<String, Vec2> places = new LinkedHashMap<>();
    private final Map<String, Double> headings = new HashMap<>();
    private final Map<String, Integer> branches = new HashMap<>();

    /** A mesh as a bar from one axis to another, which may be out by {@code slack}. */
    record Tie(Pairing mesh, String from, String to, double length, Optional<Double> direction, double slack) {
        Tie reversed() {
            return new Tie(mesh, to, from, length, direction.map(angle -> angle + Math.PI), slack);
        }
    }

    /** Places the axes that are tied to {@code root}, with it at the origin. Each will be drawn {@code copies} times. */
    Placement(List<Tie> ties, String root, double heading, int copies) {
        this.ties = ties.stream().flatMap(tie -> Stream.of(tie, tie.reversed())).toList();
        this.copies = copies;
        for (int curl = 0; curl <= CURLS; curl++) {
            spread(root, heading, Math.PI * (curl % CURLS) / CURLS);
            if (broken().isEmpty()) {
                break;
            }
        }
    }

    Map<String, Vec2> places() {
        return Collections.unmodifiableMap(places);
    }

    /** A mesh that was left without its distance or direction. */
    Optional<Tie> broken() {
        return ties.stream()
                .filter(tie -> places.containsKey(tie.from()) && !holds(tie))
                .reduce((earlier, later) -> later);
    }

    private boolean holds(Tie tie) {
        Vec2 span = places.get(tie.to()).minus(places.get(tie.from()));
        return span.distance(Vec2.polar(tie.length(), tie.direction().orElse(span.angle()))) <= tie.slack();
    }

    private void spread(String root, double heading, double curl) {
        Cancellation.check();
        places.clear();
        branches.clear();
        places.put(root, Vec2.ZERO);
        headings.put(root, heading);
        branches.put(root, -1);
        for (List<Tie> next = next(); !next.isEmpty(); next = next()) {
            Tie tie = next.get(0);
            double chosen = next.size() > 1
                    ? meeting(tie, next.get(1))
                    : branch(tie.from(), tie.from().equals(root), curl);
            double direction = tie.direction().orElse(chosen);
            places.put(tie.to(), places.get(tie.from()).plus(Vec2.polar(tie.length(), direction)));
            headings.put(tie.to(), direction + Math.PI);
        }
    }

    /** The ties that reach the open axis whose place is most nearly settled, one with a direction first. */
    private List<Tie> next() {
        return ties.stream()
                .filter(tie -> places.containsKey(tie.from()) && !places.containsKey(tie.to()))
                .sorted(Comparator.comparing(tie -> tie.direction().isEmpty()))
                .collect(Collectors.groupingBy(Tie::to, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(this::urgency))
                .orElse(List.of());
    }

    private int urgency(List<Tie> reaching) {
        return reaching.get(0).direction().isPresent() ? Integer.MAX_VALUE : reaching.size();
    }

    /** The mates of an axis are spread evenly round it. */
    private double branch(String axis, boolean isRoot, double curl) {
        long mates = ties.stream().filter(tie -> tie.from().equals(axis)).count();
        double step = Angles.TURN / (mates * (isRoot ? copies : 1));
        int index = branches.merge(axis, 1, Integer::sum);
        return headings.get(axis) + index * (isRoot ? step * (1 - curl / Math.PI) : step) + (isRoot ? 0 : curl);
    }

    /** The direction of the first tie at which it meets the second, or comes nearest. */
    private double meeting(Tie first, Tie second) {
        Vec2 base = places.get(second.from()).minus(places.get(first.from()));
        double cos = (base.dot(base) + first.length() * first.length() - second.length() * second.length())
                / (2 * base.length() * first.length());
        double opening = Double.isNaN(cos) ? 0 : Math.acos(Math.max(-1, Math.min(1, cos)));
        Vec2 left = places.get(first.from()).plus(Vec2.polar(first.length(), base.angle() + opening));
        Vec2 right = places.get(first.from()).plus(Vec2.polar(first.length(), base.angle() - opening));
        return base.angle() + (room(right) > room(left) * (1 + 1e-9) ? -opening : opening);
    }

    private double room(Vec2 point) {
        return places.values().stream().mapToDouble(point::distance).min().orElseThrow();
    }
}
