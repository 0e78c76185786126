package org.linkwork.core.quantity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Chooses the unit to show each measure in, from the units a file is written in. */
public final class DisplayUnits {
    public static final DisplayUnits USUAL = new DisplayUnits(List.of());

    private static final Set<String> INCH_POUND_LENGTHS = Set.of("in", "inch", "inches", "ft", "foot", "feet");

    private static final ThreadLocal<DisplayUnits> IN_FORCE = ThreadLocal.withInitial(() -> USUAL);

    private final Map<Measure, Unit> chosen = new ConcurrentHashMap<>();
    private final Map<Unit, Integer> uses = new LinkedHashMap<>();

    /** Takes every unit written in the file, in order and with repeats: the commonest wins, then the first. */
    public DisplayUnits(List<Unit> written) {
        written.forEach(unit -> uses.merge(unit, 1, Integer::sum));
    }

    /** The units of the file this thread is working for, which messages and labels follow; else the usual ones. */
    public static DisplayUnits inForce() {
        return IN_FORCE.get();
    }

    /** Does some work with these units in force. They change only how values are worded, never a value. */
    public <T> T during(Supplier<T> work) {
        DisplayUnits outer = IN_FORCE.get();
        IN_FORCE.set(this);
        try {
            return work.get();
        } finally {
            IN_FORCE.set(outer);
        }
    }

    public Unit unit(Measure measure) {
        return chosen.computeIfAbsent(measure, this::choose);
    }

    private Unit choose(Measure measure) {
        return written(measure)
                .or(() -> followingLength(measure).map(Units::of))
                .orElseGet(() -> Units.of(measure.usualUnit()));
    }

    /** An SI value with its unit, such as "12.5 mm". */
    public String format(double si, Measure measure) {
        return unit(measure).format(si);
    }

    private Optional<Unit> written(Measure measure) {
        if (measure.dimension().equals(Dimension.NONE)) {
            return Optional.empty();
        }
        return uses.entrySet().stream()
                .filter(use -> suits(use.getKey(), measure))
                .max(Comparator.comparingInt(Map.Entry::getValue))
                .map(Map.Entry::getKey);
    }

    private static boolean suits(Unit unit, Measure measure) {
        boolean namesEnergy = unit.symbol().endsWith("J") || unit.symbol().endsWith("Wh");
        return unit.dimension().equals(measure.dimension()) && namesEnergy == measure.equals(Measure.ENERGY);
    }

    private Optional<String> followingLength(Measure measure) {
        Optional<String> written = written(Measure.LENGTH).map(Unit::symbol).filter(s -> Units.named(s)
                .isPresent());
        if (written.isEmpty()) {
            return Optional.empty();
        }
        String length = written.get();
        Map<Measure, String> derived = new LinkedHashMap<>(Map.of(
                Measure.AREA, length + "^2",
                Measure.VELOCITY, length + "/s"));
        // Metric accelerations stay in m/s^2: in millimetres they run to millions.
        if (INCH_POUND_LENGTHS.contains(length)) {
            derived.putAll(Map.of(
                    Measure.ACCELERATION,
                    length + "/s^2",
                    Measure.JERK,
                    length + "/s^3",
                    Measure.MASS,
                    "lb",
                    Measure.FORCE,
                    "lbf",
                    Measure.TORQUE,
                    "lbf*" + length,
                    Measure.STIFFNESS,
                    "lbf/" + length,
                    Measure.INERTIA,
                    "lb*" + length + "^2",
                    Measure.PRESSURE,
                    "psi"));
        }
        return Optional.ofNullable(derived.get(measure));
    }
}
