package org.linkwork.analysis.rotor.internal.balance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.schema.Property;
import org.linkwork.core.schema.References;

/** A mass opposite one crank, which balances its revolving mass and a fraction of its reciprocating mass. */
record Counterweight(Element source, Cylinder cylinder, double mass, double radius, double fraction) {
    static final Property<Double> MASS = Property.positive("mass", Measure.MASS, "Mass of the counterweight.");
    static final Property<Double> RADIUS =
            Property.positive("radius", Measure.LENGTH, "Radius of the counterweight's mass centre.");
    static final ElementSchema SCHEMA = ElementSchema.of(
                    "counterweight", "A mass opposite a cylinder's crank. Give two of mass, radius and fraction.")
            .named()
            .on(References.optional("cylinder"))
            .properties(MASS, RADIUS, Cylinder.FRACTION)
            .build();

    static List<Counterweight> readAll(Element engine, List<Cylinder> cylinders) {
        Map<String, Cylinder> byName = new HashMap<>();
        cylinders.forEach(cylinder -> byName.put(cylinder.source().name(), cylinder));
        Set<String> balanced = new HashSet<>();
        List<Counterweight> weights = new ArrayList<>();
        for (Element element : engine.children(SCHEMA)) {
            Cylinder host = element.host().map(byName::get).orElseGet(() -> onlyCrank(element, cylinders));
            if (balanced.contains(host.source().name())) {
                throw Codes.TOO_MUCH_DATA
                        .at(element.site(), "the crank of " + host.source().label() + " has a counterweight already")
                        .withHint("drop one; a counterweight stands for all the webs of its crank")
                        .fault();
            }
            List<Cylinder> onCrank =
                    cylinders.stream().filter(host::sharesCrankWith).toList();
            onCrank.forEach(cylinder -> balanced.add(cylinder.source().name()));
            weights.add(read(element, host, onCrank));
        }
        return weights;
    }

    /** For a counterweight that names no cylinder. */
    private static Cylinder onlyCrank(Element element, List<Cylinder> cylinders) {
        Cylinder first = cylinders.get(0);
        if (!cylinders.stream().allMatch(first::sharesCrankWith)) {
            throw Codes.TOO_LITTLE_DATA
                    .at(element.site(), element.label() + " must say which crank it is on")
                    .withHint("write '" + element.label() + " on "
                            + first.source().name() + "'")
                    .fault();
        }
        return first;
    }

    private static Counterweight read(Element element, Cylinder host, List<Cylinder> onCrank) {
        Givens.exactly(2, element, MASS, RADIUS, Cylinder.FRACTION);
        double revolving =
                onCrank.stream().mapToDouble(c -> c.revolving() * c.crank()).sum();
        double reciprocating =
                onCrank.stream().mapToDouble(c -> c.reciprocating() * c.crank()).sum();
        double amount = element.find(Cylinder.FRACTION)
                .map(fraction -> revolving + fraction * reciprocating)
                .orElseGet(() -> element.get(MASS) * element.get(RADIUS));
        return new Counterweight(
                element,
                host,
                element.find(MASS).orElseGet(() -> amount / element.get(RADIUS)),
                element.find(RADIUS).orElseGet(() -> amount / element.get(MASS)),
                element.find(Cylinder.FRACTION)
                        .orElse(reciprocating == 0 ? Double.NaN : (amount - revolving) / reciprocating));
    }

    Unbalance unbalance() {
        return new Unbalance(source, Vec2.polar(-mass * radius, cylinder.angle()), cylinder.z(), radius);
    }
}
