package org.linkwork.analysis.gear.internal.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.linkwork.core.diagnostic.Cancellation;

/** Gauss-Jordan elimination in exact fractions, so that rank needs no tolerance. Names not sought are known. */
public final class Elimination {
    private final Set<String> sought;
    private final Map<String, Sum> pivots = new LinkedHashMap<>();
    private final List<Sum> conditions = new ArrayList<>();

    public Elimination(List<Sum> equations, Collection<String> sought) {
        this.sought = Set.copyOf(sought);
        equations.forEach(this::add);
    }

    public int rank() {
        return pivots.size();
    }

    /** What the known values must satisfy. */
    public List<Sum> conditions() {
        return Collections.unmodifiableList(conditions);
    }

    /** A name in terms of the known ones; empty when the equations leave it open. */
    public Optional<Sum> solution(String name) {
        return solution(Sum.of(name, 1));
    }

    /** A sum in terms of the known names. It may be fixed although its terms are not. */
    public Optional<Sum> solution(Sum sum) {
        return Optional.of(reduced(sum))
                .filter(rest -> rest.terms().keySet().stream().noneMatch(sought::contains));
    }

    private void add(Sum equation) {
        Cancellation.check();
        Sum rest = reduced(equation);
        Optional<String> found =
                rest.terms().keySet().stream().filter(sought::contains).findFirst();
        if (found.isPresent()) {
            String name = found.get();
            Sum pivot = rest.times(rest.factor(name).reciprocal());
            pivots.replaceAll((other, row) -> without(row, name, pivot));
            pivots.put(name, pivot);
        } else if (!rest.terms().isEmpty()) {
            conditions.add(rest);
        }
    }

    private Sum reduced(Sum sum) {
        Sum rest = sum;
        for (String name : sum.terms().keySet()) {
            rest = pivots.containsKey(name) ? without(rest, name, pivots.get(name)) : rest;
        }
        return rest;
    }

    private static Sum without(Sum row, String name, Sum pivot) {
        return row.has(name) ? row.plus(pivot.times(row.factor(name).negate())) : row;
    }
}
