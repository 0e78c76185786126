package org.linkwork.analysis.vibration.internal.oscillator;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.linkwork.analysis.vibration.internal.common.RoundSection;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Property;
import org.linkwork.core.schema.References;

/** Springs in series and in parallel. Those that no group names act side by side between the base and the body. */
final class SpringNetwork {
    private static final String SERIES = "series";
    private static final String PARALLEL = "parallel";
    static final Property<Integer> COUNT = Property.count("count", 1, 10_000, "How many such springs act side by side.")
            .orElse(1, "1");
    static final ElementSchema SHAFT = ElementSchema.of("shaft", "A round shaft in torsion.")
            .named()
            .properties(RoundSection.LENGTH, RoundSection.DIAMETER, RoundSection.BORE)
            .properties(RoundSection.SHEAR_MODULUS, RoundSection.DENSITY)
            .build();

    private static final int MOST_MEMBERS = 200;
    private static final Set<String> KINDS = Set.of("spring", "beam", "shaft", SERIES, PARALLEL);

    private final Freedom freedom;
    private final Map<String, Element> members = new LinkedHashMap<>();
    private final List<Element> roots;
    private final Map<String, Double> stiffnesses = new HashMap<>();
    private final double effectiveMass;

    SpringNetwork(Freedom freedom, Element model) {
        this.freedom = freedom;
        model.children().stream()
                .filter(child -> KINDS.contains(child.schema().kind()))
                .forEach(child -> members.put(child.name(), child));
        if (members.size() > MOST_MEMBERS) {
            throw Codes.LIMIT_EXCEEDED
                    .at(model.site(), "a model takes at most " + MOST_MEMBERS + " springs and groups")
                    .fault();
        }
        Map<String, Element> owners = owners();
        members.values().forEach(member -> refuseLoop(member, owners));
        roots = members.values().stream()
                .filter(member -> !owners.containsKey(member.name()))
                .toList();
        roots.forEach(this::combine);
        effectiveMass =
                roots.stream().mapToDouble(root -> effectiveMass(root, 0, 1)).sum();
    }

    static List<ElementSchema> schemas(Freedom freedom) {
        ElementSchema solid = freedom.pick(Beams.SCHEMA, SHAFT);
        References parts = References.between(2, MOST_MEMBERS, "spring", solid.kind(), SERIES, PARALLEL);
        return List.of(
                ElementSchema.of("spring", "A spring. Those in no group act side by side on the body.")
                        .named()
                        .properties(freedom.stiffness, freedom.springMass, COUNT)
                        .build(),
                solid,
                ElementSchema.of(SERIES, "Springs or groups end to end, listed from the base to the body.")
                        .named()
                        .arguments(parts)
                        .build(),
                ElementSchema.of(PARALLEL, "Springs or groups that stretch by the same amount.")
                        .named()
                        .arguments(parts)
                        .build());
    }

    private Map<String, Element> owners() {
        Map<String, Element> owners = new HashMap<>();
        for (Element group : members.values()) {
            for (String name : group.arguments()) {
                Element earlier = owners.put(name, group);
                if (earlier != null) {
                    throw Codes.TOO_MUCH_DATA
                            .at(group.site(), name + " is in " + earlier.label() + " already")
                            .withHint("declare each spring of the machine by itself")
                            .fault();
                }
            }
        }
        return owners;
    }

    private static void refuseLoop(Element member, Map<String, Element> owners) {
        Element owner = owners.get(member.name());
        for (int step = 0; owner != null && step <= owners.size(); step++) {
            if (owner == member) {
                throw Codes.IMPOSSIBLE_DATA
                        .at(member.site(), member.label() + " holds itself")
                        .fault();
            }
            owner = owners.get(owner.name());
        }
    }

    List<Element> members() {
        return List.copyOf(members.values());
    }

    List<Element> roots() {
        return roots;
    }

    List<Element> parts(Element group) {
        return group.arguments().stream().map(members::get).toList();
    }

    static boolean isSeries(Element member) {
        return member.schema().kind().equals(SERIES);
    }

    double stiffness() {
        return roots.stream().mapToDouble(this::stiffness).sum();
    }

    double stiffness(Element member) {
        return stiffnesses.get(member.name());
    }

    /** Finds the stiffness of a member and of all within it. */
    private double combine(Element member) {
        DoubleStream rates = parts(member).stream().mapToDouble(this::combine);
        double stiffness;
        if (member.arguments().isEmpty()) {
            stiffness = spring(member).stiffness();
        } else {
            stiffness = isSeries(member) ? 1 / rates.map(rate -> 1 / rate).sum() : rates.sum();
        }
        stiffnesses.put(member.name(), stiffness);
        return stiffness;
    }

    /** What the springs' own masses add to the body's. */
    double effectiveMass() {
        return effectiveMass;
    }

    private double effectiveMass(Element member, double foot, double stretch) {
        if (member.arguments().isEmpty()) {
            return spring(member).effectiveMass(foot, stretch);
        }
        double load = stiffness(member) * stretch;
        double sum = 0;
        double reached = foot;
        for (Element part : parts(member)) {
            double own = isSeries(member) ? load / stiffness(part) : stretch;
            sum += effectiveMass(part, reached, own);
            reached += isSeries(member) ? own : 0;
        }
        return sum;
    }

    private Spring spring(Element member) {
        if (member.is(Beams.SCHEMA)) {
            return Beams.read(member);
        }
        if (member.is(SHAFT)) {
            double polar = RoundSection.read(member).polar();
            double length = member.get(RoundSection.LENGTH);
            return Spring.uniform(
                    member.get(RoundSection.SHEAR_MODULUS) * polar / length,
                    member.find(RoundSection.DENSITY).orElse(0.0) * polar * length);
        }
        int count = member.get(COUNT);
        return Spring.uniform(count * member.get(freedom.stiffness), count * member.get(freedom.springMass));
    }
}
