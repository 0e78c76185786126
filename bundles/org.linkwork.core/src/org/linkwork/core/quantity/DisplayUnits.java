package org.linkwork.core.quantity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Chooses the unit to show each measure in, from the units a file is written in. */
public final class DisplayUnits {
    public static final DisplayUnits USUAL = new DisplayUnits(List.of());

    private static final double GIGAPASCAL = 1e9;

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
                .or(() -> following(measure).map(Units::of))
                .orElseGet(() -> Units.of(measure.usualUnit()));
    }

    /** An SI value with its unit, such as "12.5 mm". */
    public String format(double si, Measure measure) {
        return unit(measure).format(si);
    }

    private Optional<Unit> written(Measure measure) {
        return measure.dimension().equals(Dimension.NONE) ? Optional.empty() : commonest(unit -> suits(unit, measure));
    }

    private Optional<Unit> commonest(Predicate<Unit> among) {
        return uses.entrySet().stream()
                .filter(use -> among.test(use.getKey()))
                .max(Comparator.comparingInt(Map.Entry::getValue))
                .map(Map.Entry::getKey);
    }

    private static boolean suits(Unit unit, Measure measure) {
        boolean namesEnergy = unit.symbol().endsWith("J") || unit.symbol().endsWith("Wh");
        return unit.dimension().equals(measure.dimension())
                && namesEnergy == measure.equals(Measure.ENERGY)
                && !(measure.equals(Measure.STRESS) && unit.factor() >= GIGAPASCAL);
    }

    /** For a measure that the file has no unit for, the one that goes with its others. */
    private Optional<String> following(Measure measure) {
        Optional<String> length = written(Measure.LENGTH).map(Unit::symbol).filter(symbol -> Units.named(symbol)
                .isPresent());
        if (isInchPound()) {
            return InchPound.unit(measure, length.orElse("in"));
        }
        // Metric accelerations stay in m/s^2: in millimetres they run to millions.
        return measure.equals(Measure.AREA)
                ? length.map(symbol -> symbol + "^2")
                : length.filter(symbol -> measure.equals(Measure.VELOCITY)).map(symbol -> symbol + "/s");
    }

    /** The lengths decide; with none, the speeds and their like; with none of those, the masses, forces and powers. */
    private boolean isInchPound() {
        return written(Measure.LENGTH)
                .or(() -> commonest(unit ->
                        unit.dimension().length() != 0 && unit.dimension().mass() == 0))
                .or(() -> commonest(unit -> unit.dimension().mass() != 0))
                .filter(InchPound::holds)
                .isPresent();
    }
}
