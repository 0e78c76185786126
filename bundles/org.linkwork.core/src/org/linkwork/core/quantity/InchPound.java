package org.linkwork.core.quantity;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units that go with inches and pounds. */
final class InchPound {
    private static final Pattern SYMBOL = Pattern.compile(
            "(?<![A-Za-z])(in|inch|inches|ft|foot|feet|lb[sfm]?|ozf?|slug|psi|PSI|ksi|hp|HP|mph)(?![A-Za-z])");

    /** One for each dimension, where L stands for the file's unit of length. */
    private static final String FORMS = "L L^2 L^3 L^4 1/L L/s L/s^2 L/s^3 lb lb/L lb/L^3 lb*L lb*L^2 lbf lbf*L lbf/L"
            + " lbf*L/rad lbf*s lbf*s/L lbf*L*s lbf*L*s/rad psi hp";

    private InchPound() {}

    static boolean holds(Unit unit) {
        return SYMBOL.matcher(unit.symbol()).find();
    }

    /** Empty for a measure that is the same in both systems, such as an angle. */
    static Optional<String> unit(Measure measure, String length) {
        if (measure.equals(Measure.ENERGY)) {
            return Optional.of("ft*lbf");
        }
        if (measure.equals(Measure.RUNNING_SPEED)) {
            return Optional.of("ft/s");
        }
        return Stream.of(FORMS.replace("L", length).split(" "))
                .filter(form -> Units.of(form).dimension().equals(measure.dimension()))
                .findFirst();
    }
}
