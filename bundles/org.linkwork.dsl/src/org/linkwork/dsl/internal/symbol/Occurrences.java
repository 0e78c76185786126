package org.linkwork.dsl.internal.symbol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.linkwork.core.schema.References;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.mech.ElementDecl;
import org.linkwork.dsl.mech.ModelDecl;
import org.linkwork.dsl.mech.PlaceDecl;

/** Collects occurrences, following dotted names into placements and through the patterns of results. */
final class Occurrences {
    private final List<Occurrence> found = new ArrayList<>();
    private final Map<ModelDecl, ModelNames> models = new HashMap<>();
    private final Map<EObject, Symbol> symbols = new HashMap<>();

    List<Occurrence> sorted() {
        return found.stream()
                .sorted(Comparator.comparingInt(Occurrence::offset))
                .toList();
    }

    ModelNames names(ModelDecl model) {
        return models.computeIfAbsent(model, ModelNames::new);
    }

    void declaration(EObject declaration) {
        Symbol symbol = symbol(declaration);
        found.add(new Occurrence(symbol.span().offset(), symbol.span().length(), true, symbol));
    }

    void use(Span span, EObject declaration) {
        found.add(new Occurrence(span.offset(), span.length(), false, symbol(declaration)));
    }

    void use(Segment segment, EObject declaration) {
        found.add(occurrence(segment, declaration));
    }

    /** A path that names an element of one of some kinds. */
    void element(List<Segment> path, ModelDecl model, List<String> kinds) {
        found.addAll(follow(path, model, kinds::contains));
    }

    /** A path that names a result, if the model's kind has one like it with at least {@code least} names. */
    boolean result(List<Segment> path, ModelDecl model, int least) {
        List<Occurrence> best = List.of();
        int longest = least - 1;
        boolean bestFits = false;
        for (List<String> pattern : names(model).resultPatterns()) {
            List<Occurrence> elements = new ArrayList<>();
            int length = match(pattern, path, model, elements);
            boolean fits = elements.stream()
                    .allMatch(used -> !(used.symbol().declaration() instanceof ElementDecl element)
                            || pattern.contains("<" + element.getKind() + ">"));
            if (length > longest || length == longest && length >= least && fits && !bestFits) {
                best = elements;
                longest = length;
                bestFits = fits;
            }
        }
        found.addAll(best);
        return longest >= least;
    }

    /** How many names of the path a pattern covers; 0 when it does not match. */
    private int match(List<String> pattern, List<Segment> path, ModelDecl model, List<Occurrence> elements) {
        int next = 0;
        for (String part : pattern) {
            if (next == path.size()) {
                return 0;
            }
            if (part.startsWith("<")) {
                List<Occurrence> named = follow(path.subList(next, path.size()), model, part::contains);
                elements.addAll(named);
                boolean plain = path.get(next).name().equals(References.FRAME)
                        || Character.isDigit(path.get(next).name().charAt(0));
                if (named.isEmpty() && !plain) {
                    return 0;
                }
                next += Math.max(1, named.size());
            } else if (!part.equals(path.get(next++).name())) {
                return 0;
            }
        }
        return next;
    }

    /** The placements that a path leads through, and the element it ends at. */
    private List<Occurrence> follow(List<Segment> path, ModelDecl start, Predicate<String> preferred) {
        List<Occurrence> steps = new ArrayList<>();
        Optional<ModelDecl> model = Optional.of(start);
        for (int i = 0; i < path.size() && model.isPresent(); i++) {
            Segment segment = path.get(i);
            Optional<PlaceDecl> place =
                    i + 1 < path.size() ? names(model.get()).placement(segment.name()) : Optional.empty();
            if (place.isEmpty()) {
                names(model.get())
                        .element(segment.name(), preferred)
                        .ifPresent(element -> steps.add(occurrence(segment, element)));
                break;
            }
            int digits = segment.name().length() - place.get().getName().length();
            steps.add(new Occurrence(segment.offset(), segment.length() - digits, false, symbol(place.get())));
            model = Models.base(place.get().getUse());
        }
        return steps;
    }

    private Occurrence occurrence(Segment segment, EObject declaration) {
        return new Occurrence(segment.offset(), segment.length(), false, symbol(declaration));
    }

    private Symbol symbol(EObject declaration) {
        return symbols.computeIfAbsent(declaration, Symbol::of);
    }
}
