package org.linkwork.dsl.ide.internal.diagram;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linkwork.dsl.ide.internal.Renaming;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.symbol.Occurrence;
import org.linkwork.dsl.internal.symbol.Symbols;
import org.linkwork.dsl.mech.ModelDecl;

/** Names that a model does not use yet: letters for pins, and for a link the letters of its pins. */
final class FreshNames {
    private static final String PINS = "ABCDEFGHJKLMOPQRSTUVWXYZ";
    private static final String TRACERS = "PQRSTUVW";

    private final Set<String> taken = new HashSet<>();

    FreshNames(ModelDecl model) {
        for (ModelDecl layer : Models.chain(model)) {
            Symbols.in(Models.file(layer)).stream()
                    .map(Occurrence::symbol)
                    .filter(symbol -> Models.around(symbol.declaration())
                            .map(layer::equals)
                            .orElse(true))
                    .forEach(symbol -> taken.add(symbol.name()));
        }
    }

    /** FourBar for four-bar.mech. */
    static String ofModel(Path file) {
        String name = Stream.of(file.getFileName()
                        .toString()
                        .replaceFirst("\\.[^.]*$", "")
                        .split("[^\\p{L}0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
        return Renaming.objection(name).isEmpty() ? name : "Linkage";
    }

    String pin() {
        return first(List.of(PINS.split("")));
    }

    String tracer() {
        return first(List.of(TRACERS.split("")));
    }

    String like(String stem) {
        return first(List.of(stem.replace(".", "")));
    }

    private String first(List<String> stems) {
        for (int round = 1; ; round++) {
            for (String stem : stems) {
                String name = round == 1 ? stem : stem + round;
                if (taken.add(name)) {
                    return name;
                }
            }
        }
    }
}
