package org.linkwork.analysis.rotor.internal.balance;

import java.util.List;
import java.util.Optional;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Property;
import org.linkwork.core.value.ValueType;

/** One value of an unbalance that is left for balance to fix. */
record Unknown(Element source, Part part) {
    /** What can be sought. */
    enum Part {
        MASS(Unbalance.MASS, Measure.MASS),
        RADIUS(Unbalance.RADIUS, Measure.LENGTH),
        AMOUNT(Unbalance.AMOUNT, Measure.UNBALANCE),
        ANGLE(Unbalance.ANGLE, Measure.ANGLE),
        Z(Unbalance.Z, Measure.LENGTH);

        private final Property<Double> property;
        private final Measure measure;

        Part(Property<Double> property, Measure measure) {
            this.property = property;
            this.measure = measure;
        }

        ResultKey key() {
            return ResultKey.number(
                    "<unbalance>." + property.name(),
                    measure,
                    "The unbalance's '" + property.name() + "' that balances the rotor, when 'find' lists it.");
        }
    }

    static final Property<List<Part>> FIND = Property.of(
                    "find",
                    new ValueType.ListOf<>(new ValueType.Choice<>(Part.class)),
                    "Values to find so that the rotor balances. A value written for one is a guess that picks among answers.")
            .orElse(List.of(), "none");

    static List<Unknown> of(Element unbalance) {
        List<Unknown> unknowns = unbalance.get(FIND).stream()
                .distinct()
                .map(part -> new Unknown(unbalance, part))
                .toList();
        if (unknowns.stream().filter(Unknown::isSize).count() > 1) {
            throw Codes.TOO_LITTLE_DATA
                    .at(unbalance.site(FIND), "balance fixes only the product of mass and radius")
                    .withHint("find one of mass, radius and amount")
                    .fault();
        }
        if (unbalance.get(FIND).contains(Part.RADIUS) && unbalance.get(Unbalance.MASS) == 0) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(unbalance.site(Unbalance.MASS), "no radius gives a mass of 0 any effect")
                    .fault();
        }
        return unknowns;
    }

    /** Whether it scales mass times radius. */
    boolean isSize() {
        return part != Part.ANGLE && part != Part.Z;
    }

    ResultKey key() {
        return part.key().of(source.name());
    }

    Optional<Double> guess() {
        return source.values().find(part.property);
    }

    /** An unbalance with this value filled in, if the value is one of its own. */
    Element fill(Element unbalance, double value) {
        return unbalance.name().equals(source.name())
                ? unbalance.withValues(unbalance.values().with(part.property, value))
                : unbalance;
    }
}
