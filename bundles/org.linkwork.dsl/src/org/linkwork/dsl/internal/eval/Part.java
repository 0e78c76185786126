package org.linkwork.dsl.internal.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Head;
import org.linkwork.core.schema.References;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.mech.ElementDecl;
import org.linkwork.dsl.mech.PropertyDecl;
import org.linkwork.dsl.mech.Reference;

/** An element as written, in one copy of its model. */
final class Part {
    private final ElementDecl declaration;
    private final ElementSchema schema;
    private final Scope scope;
    private final String prefix;
    private final List<Part> children;
    private Optional<Part> partner = Optional.empty();

    /** Takes the names of the placements it lies in, each with its dot. */
    Part(ElementDecl declaration, ElementSchema schema, Scope scope, String prefix, List<Part> children) {
        this.declaration = declaration;
        this.schema = schema;
        this.scope = scope;
        this.prefix = prefix;
        this.children = children;
    }

    ElementDecl declaration() {
        return declaration;
    }

    ElementSchema schema() {
        return schema;
    }

    Scope scope() {
        return scope;
    }

    List<Part> children() {
        return children;
    }

    /** The name that a name written in this element has in the whole model. */
    String qualify(String written) {
        return written.equals(References.FRAME) ? written : prefix + written;
    }

    Optional<String> name() {
        boolean named =
                schema.head() instanceof Head.Name && !declaration.getHeads().isEmpty();
        return named ? Optional.of(prefix + declaration.getHeads().get(0).getText()) : Optional.empty();
    }

    /** The full names of the elements it refers to outside its braces. */
    Stream<String> mentions() {
        Stream<Reference> targets =
                schema.head() instanceof Head.Targets ? declaration.getHeads().stream() : Stream.empty();
        return Stream.of(targets, declaration.getReferences().stream(), Stream.ofNullable(declaration.getHost()))
                .flatMap(Function.identity())
                .map(reference -> qualify(reference.getText()));
    }

    Map<String, Written> properties() {
        Map<String, Written> properties = new LinkedHashMap<>();
        for (PropertyDecl property : Models.members(declaration.getBody(), PropertyDecl.class)) {
            properties.putIfAbsent(property.getName(), new Written(property.getValue(), scope));
        }
        return properties;
    }

    void joinTo(Part other) {
        partner = Optional.of(other);
    }

    boolean isJoined() {
        return partner.isPresent();
    }

    /** The element that stands for this one: itself, or the pin it is joined to. */
    Part survivor() {
        Part part = this;
        while (part.partner.isPresent()) {
            part = part.partner.get();
        }
        return part;
    }
}
