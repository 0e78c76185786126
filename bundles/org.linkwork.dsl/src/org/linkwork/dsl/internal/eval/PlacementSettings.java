package org.linkwork.dsl.internal.eval;

import java.util.Optional;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.schema.Property;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.source.Problems;
import org.linkwork.dsl.mech.Expression;
import org.linkwork.dsl.mech.PlaceDecl;
import org.linkwork.dsl.mech.PropertyDecl;

/** The properties in the braces of a {@code place}, for one copy. */
final class PlacementSettings {
    private final PlaceDecl place;
    private final Scope scope;
    private final Problems problems;

    PlacementSettings(PlaceDecl place, Scope scope, Problems problems) {
        this.problems = problems;
        this.place = place;
        this.scope = scope;
    }

    Optional<Expression> written(Property<?> property) {
        return Models.members(place.getBody(), PropertyDecl.class).stream()
                .filter(given -> given.getName().equals(property.name()))
                .map(PropertyDecl::getValue)
                .findFirst();
    }

    <T> Optional<Term<T>> find(Property<T> property) {
        PropertyCompiler compiler = new PropertyCompiler(scope, (name, span, kinds) -> name, problems);
        return written(property)
                .map(value -> compiler.compile(property, value, Site.MODEL))
                .or(() -> property.defaultValue().map(Term::fixed));
    }

    <T> Term<T> get(Property<T> property) {
        return find(property).orElseThrow();
    }
}
