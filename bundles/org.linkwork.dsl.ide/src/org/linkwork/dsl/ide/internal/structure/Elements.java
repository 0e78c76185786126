package org.linkwork.dsl.ide.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Head;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.mech.ElementDecl;
import org.linkwork.dsl.mech.Expression;
import org.linkwork.dsl.mech.ModelDecl;
import org.linkwork.dsl.mech.NumberLiteral;
import org.linkwork.dsl.mech.PlaceDecl;

/** The named elements that a model can refer to. */
public final class Elements {
    /** An element's name as it is written from outside any placement, and its kind's schema. */
    public record Named(String name, ElementSchema schema) {}

    /** Placements within placements are listed to this depth, and repeats to this count. */
    private static final int DEEPEST = 3;

    private static final int MOST_COPIES = 32;

    private Elements() {}

    /** Those of the model around a spot, even on lines that do not yet parse. */
    public static List<Named> around(Spot spot) {
        Surroundings around = spot.around();
        Stream<Named> typed = spot.part().model().stream()
                .flatMap(Part::descendants)
                .filter(part -> part.isElement()
                        && part.name().filter(name -> name != spot.token()).isPresent())
                .flatMap(part -> around.schema(part).stream().map(schema -> new Named(part.nameText(), schema)))
                .filter(named -> named.schema().head() instanceof Head.Name);
        return Stream.concat(typed, around.model(around.modelName()).stream().flatMap(model -> of(model).stream()))
                .distinct()
                .toList();
    }

    public static List<Named> of(ModelDecl model) {
        return of(model, 0);
    }

    private static List<Named> of(ModelDecl model, int depth) {
        List<Named> found = new ArrayList<>();
        for (ModelDecl layer : Models.chain(model)) {
            for (ElementDecl element : EcoreUtil2.getAllContentsOfType(layer, ElementDecl.class)) {
                Models.declaredName(element)
                        .ifPresent(name ->
                                found.add(new Named(name, Models.schema(element).orElseThrow())));
            }
        }
        for (PlaceDecl place : depth < DEEPEST ? Models.allMembers(model, PlaceDecl.class) : List.<PlaceDecl>of()) {
            List<Named> inside =
                    Models.base(place.getUse()).map(base -> of(base, depth + 1)).orElse(List.of());
            for (String copy : copies(place)) {
                inside.forEach(named -> found.add(new Named(copy + "." + named.name(), named.schema())));
            }
        }
        return found;
    }

    private static List<String> copies(PlaceDecl place) {
        if (place.getRepeat() == null) {
            return List.of(place.getName());
        }
        int first = count(place.getRepeat().getFirst(), 1);
        return IntStream.rangeClosed(first, count(place.getRepeat().getLast(), first))
                .limit(MOST_COPIES)
                .mapToObj(number -> place.getName() + number)
                .toList();
    }

    private static int count(Expression bound, int otherwise) {
        return bound instanceof NumberLiteral number && number.getDigits().matches("\\d{1,6}")
                ? Integer.parseInt(number.getDigits())
                : otherwise;
    }
}
