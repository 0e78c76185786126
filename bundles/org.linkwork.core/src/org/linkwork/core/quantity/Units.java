package org.linkwork.core.quantity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Reads units such as {@code kg*m^2}, {@code N·m} and {@code N/(m/s)}. */
public final class Units {
    private static final int CACHE_LIMIT = 1000;
    private static final Map<String, Unit> CACHE = new ConcurrentHashMap<>();
    private static final List<String> OFFERED = List.of(
            "mm",
            "cm",
            "m",
            "km",
            "µm",
            "in",
            "ft",
            "deg",
            "rad",
            "rev",
            "s",
            "ms",
            "min",
            "h",
            "Hz",
            "rpm",
            "rad/s",
            "rev/s",
            "deg/s",
            "rad/s^2",
            "deg/s^2",
            "rad/s^3",
            "m/s",
            "mm/s",
            "km/h",
            "in/s",
            "ft/s",
            "knot",
            "m/s^2",
            "mm/s^2",
            "in/s^2",
            "ft/s^2",
            "m/s^3",
            "kg",
            "g",
            "tonne",
            "lb",
            "oz",
            "N",
            "kN",
            "lbf",
            "kgf",
            "N*m",
            "N*mm",
            "kN*m",
            "lbf*in",
            "lbf*ft",
            "J",
            "kJ",
            "W",
            "kW",
            "hp",
            "Pa",
            "kPa",
            "MPa",
            "GPa",
            "bar",
            "psi",
            "N/mm^2",
            "N/m",
            "N/mm",
            "kN/m",
            "lbf/in",
            "N*m/rad",
            "N*m/deg",
            "N*s/m",
            "N*m*s/rad",
            "N*s",
            "N*m*s",
            "kg*m^2",
            "kg*mm^2",
            "lb*in^2",
            "kg*m",
            "g*mm",
            "oz*in",
            "kg/m",
            "kg/m^3",
            "mm^2",
            "cm^2",
            "m^2",
            "in^2",
            "m^3",
            "cm^3",
            "L",
            "mm^4",
            "m^4",
            "1/m",
            "%");

    private Units() {}

    /**
     * The unit with this spelling; the empty text is a plain number.
     *
     * @throws UnitException if it is unknown, ambiguous or malformed
     */
    public static Unit of(String text) {
        Unit unit = CACHE.get(text);
        if (unit == null) {
            unit = text.isEmpty() ? Unit.ONE : new UnitReader(text).read();
            if (CACHE.size() < CACHE_LIMIT) {
                CACHE.put(text, unit);
            }
        }
        return unit;
    }

    /** The simple unit with this symbol, such as {@code kN}. */
    public static Optional<Unit> named(String symbol) {
        return UnitTable.find(symbol);
    }

    /** Every simple symbol that is read. */
    public static Set<String> symbols() {
        return UnitTable.symbols();
    }

    /** All the everyday units. */
    public static List<Unit> offered() {
        return OFFERED.stream().map(Units::of).toList();
    }

    /** The everyday units of a dimension, most usual first. */
    public static List<Unit> offered(Dimension dimension) {
        return offered().stream()
                .filter(unit -> unit.dimension().equals(dimension))
                .toList();
    }
}
