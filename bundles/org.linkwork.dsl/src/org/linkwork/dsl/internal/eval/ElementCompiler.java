package org.linkwork.dsl.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Head;
import org.linkwork.core.schema.Property;
import org.linkwork.core.schema.PropertyValues;
import org.linkwork.core.schema.References;
import org.linkwork.dsl.internal.source.LanguageCodes;
import org.linkwork.dsl.internal.source.Problem;
import org.linkwork.dsl.internal.source.Problems;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.mech.ElementDecl;
import org.linkwork.dsl.mech.Reference;

/**
 * Compiles parts into the elements that an analysis takes. Outside their braces they still name the pins that are to
 * be joined, so that a placed copy is whole while it is being moved.
 */
final class ElementCompiler {
    /** One property with its value. */
    private record Setting<T>(Property<T> property, T value) {
        PropertyValues addTo(PropertyValues values) {
            return values.with(property, value);
        }
    }

    private final NameTable names;
    private final Sites sites;
    private final Problems problems;

    ElementCompiler(NameTable names, Sites sites, Problems problems) {
        this.names = names;
        this.sites = sites;
        this.problems = problems;
    }

    Term<Element> compile(Part part, Site parent) {
        Cancellation.check();
        ElementDecl written = part.declaration();
        ElementSchema schema = part.schema();
        String prefix = part.qualify("");
        List<String> heads = schema.head() instanceof Head.Targets targets
                ? resolve(written.getHeads(), targets.references(), part)
                : part.name().map(List::of).orElseGet(() -> written.getHeads().stream()
                        .map(Reference::getText)
                        .toList());
        List<String> arguments = resolve(written.getReferences(), schema.arguments(), part);
        Optional<String> host = resolve(Stream.ofNullable(written.getHost()).toList(), schema.host(), part).stream()
                .findFirst();
        Site site = sites.add(part, names.afterJoins(heads, schema.head()), parent);
        List<Term<Setting<?>>> settings = settings(schema, part.properties(), prefix, site);
        if (written.getPosition() != null && schema.position().isPresent()) {
            settings.add(
                    setting(schema.position().get(), new Written(written.getPosition(), part.scope()), prefix, site));
        }
        requireSingles(part.children());
        Term<PropertyValues> values = values(settings);
        Term<List<Element>> children = Term.all(
                part.children().stream().map(child -> compile(child, site)).toList());
        return Term.of(
                List.of(values, children),
                () -> new Element(schema, site, heads, arguments, host, values.get(), children.get()));
    }

    /** The properties of a model itself. */
    Term<PropertyValues> properties(ElementSchema schema, Map<String, Written> given) {
        return values(settings(schema, given, "", Site.MODEL));
    }

    void requireSingles(List<Part> siblings) {
        Map<String, Part> firsts = new HashMap<>();
        for (Part part : siblings) {
            Part first =
                    part.schema().single() ? firsts.putIfAbsent(part.schema().kind(), part) : null;
            if (first != null) {
                String message = "there can be only one '" + part.schema().kind() + "' here";
                problems.add(Problem.at(Span.header(part.declaration()), LanguageCodes.BAD_ELEMENT, message)
                        .withNote(Span.header(first.declaration()), "the first is here")
                        .withNotes(part.scope().uses()));
            }
        }
    }

    private List<Term<Setting<?>>> settings(
            ElementSchema schema, Map<String, Written> given, String prefix, Site site) {
        List<Term<Setting<?>>> settings = new ArrayList<>();
        given.forEach((name, value) ->
                schema.property(name).ifPresent(property -> settings.add(setting(property, value, prefix, site))));
        return settings;
    }

    /** A fixed value's fault is noted at once, so that all of a model's faults show together. */
    private <T> Term<Setting<?>> setting(Property<T> property, Written written, String prefix, Site site) {
        Scope scope = written.scope();
        PropertyCompiler compiler = new PropertyCompiler(
                scope,
                (name, span, kinds) -> names.afterJoins(resolve(prefix, name, span, kinds, scope), kinds::contains),
                problems);
        Term<Setting<?>> term =
                compiler.compile(property, written.expression(), site).map(value -> new Setting<>(property, value));
        if (term.isFixed()) {
            problems.attempt(term::get);
        }
        return term;
    }

    private static Term<PropertyValues> values(List<Term<Setting<?>>> settings) {
        return Term.of(settings, () -> {
            PropertyValues values = PropertyValues.NONE;
            for (Term<Setting<?>> setting : settings) {
                values = setting.get().addTo(values);
            }
            return values;
        });
    }

    private List<String> resolve(List<Reference> references, References due, Part part) {
        return references.stream()
                .limit(due.most())
                .map(reference -> problems.attempt(() -> resolve(
                                part.qualify(""), reference.getText(), Span.of(reference), due.kinds(), part.scope()))
                        .orElse(reference.getText()))
                .toList();
    }

    private String resolve(String prefix, String written, Span span, List<String> kinds, Scope scope) {
        if (written.equals(References.FRAME) && kinds.contains(References.FRAME)) {
            return written;
        }
        return names.find(prefix, written, span, kinds, scope).name().orElseThrow();
    }
}
