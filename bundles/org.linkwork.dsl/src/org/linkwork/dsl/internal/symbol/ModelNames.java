package org.linkwork.dsl.internal.symbol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.mech.ElementDecl;
import org.linkwork.dsl.mech.ModelDecl;
import org.linkwork.dsl.mech.OutputDecl;
import org.linkwork.dsl.mech.ParamDecl;
import org.linkwork.dsl.mech.PlaceDecl;

/** What one model declares or takes over as an instance, by name. */
final class ModelNames {
    private final ModelDecl model;
    private final Map<String, List<ElementDecl>> elements = new HashMap<>();
    private final Map<String, ParamDecl> params = new HashMap<>();
    private final Map<String, OutputDecl> outputs = new HashMap<>();
    private final List<PlaceDecl> placements;

    ModelNames(ModelDecl model) {
        this.model = model;
        Models.allMembers(model, ElementDecl.class).forEach(this::add);
        Models.allMembers(model, ParamDecl.class).forEach(param -> params.putIfAbsent(param.getName(), param));
        Models.allMembers(model, OutputDecl.class).forEach(output -> outputs.putIfAbsent(output.getName(), output));
        placements = Models.allMembers(model, PlaceDecl.class).stream()
                .filter(place -> place.getName() != null)
                .toList();
    }

    Optional<ParamDecl> param(String name) {
        return Optional.ofNullable(params.get(name));
    }

    Optional<OutputDecl> output(String name) {
        return Optional.ofNullable(outputs.get(name));
    }

    /** The element of that name; of several, the first whose kind is preferred. */
    Optional<ElementDecl> element(String name, Predicate<String> preferred) {
        List<ElementDecl> namesakes = elements.getOrDefault(name, List.of());
        return namesakes.stream()
                .filter(element -> preferred.test(element.getKind()))
                .findFirst()
                .or(() -> namesakes.stream().findFirst());
    }

    /** The placement that has a copy of this name. */
    Optional<PlaceDecl> placement(String copy) {
        return placements.stream()
                .filter(place -> copy.equals(place.getName())
                        || place.getRepeat() != null && copy.matches(Pattern.quote(place.getName()) + "\\d+"))
                .max(Comparator.comparingInt(place -> place.getName().length()));
    }

    /** The patterns of its kind's results, each cut at its dots. */
    List<List<String>> resultPatterns() {
        return Models.kind(model).stream()
                .flatMap(kind -> kind.results().stream())
                .map(key -> List.of(key.pattern().split("\\.")))
                .toList();
    }

    private void add(ElementDecl element) {
        Models.declaredName(element).ifPresent(name -> elements.computeIfAbsent(name, key -> new ArrayList<>())
                .add(element));
        Models.members(element.getBody(), ElementDecl.class).forEach(this::add);
    }
}
