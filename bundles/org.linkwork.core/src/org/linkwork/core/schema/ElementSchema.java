package org.linkwork.core.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One kind of element: {@code kind head(arguments) on host at position { properties and children }}. Each part is
 * absent unless the builder adds it. A model is an element too, and the root of its schema.
 *
 * @param position the property that {@code at} sets; it is not among {@code properties}
 * @param single whether its parent may hold at most one
 */
public record ElementSchema(
        String kind,
        String meaning,
        Head head,
        References arguments,
        References host,
        Optional<Property<?>> position,
        List<Property<?>> properties,
        List<ElementSchema> children,
        boolean single) {

    public static Builder of(String kind, String meaning) {
        return new Builder(kind, meaning);
    }

    public Optional<Property<?>> property(String name) {
        return properties.stream()
                .filter(property -> property.name().equals(name))
                .findFirst();
    }

    public Optional<ElementSchema> child(String childKind) {
        return children.stream().filter(child -> child.kind.equals(childKind)).findFirst();
    }

    /** Collects the parts of a schema. */
    public static final class Builder {
        private final String kind;
        private final String meaning;
        private final List<Property<?>> properties = new ArrayList<>();
        private final List<ElementSchema> children = new ArrayList<>();
        private Head head = new Head.None();
        private References arguments = References.NONE;
        private References host = References.NONE;
        private Optional<Property<?>> position = Optional.empty();
        private boolean single;

        private Builder(String kind, String meaning) {
            this.kind = kind;
            this.meaning = meaning;
        }

        public Builder named() {
            return head(new Head.Name(false));
        }

        public Builder head(Head form) {
            head = form;
            return this;
        }

        public Builder arguments(References references) {
            arguments = references;
            return this;
        }

        public Builder on(References references) {
            host = references;
            return this;
        }

        public Builder at(Property<?> property) {
            position = Optional.of(property);
            return this;
        }

        public Builder properties(Property<?>... more) {
            return properties(List.of(more));
        }

        public Builder properties(List<Property<?>> more) {
            properties.addAll(more);
            return this;
        }

        public Builder children(ElementSchema... more) {
            return children(List.of(more));
        }

        public Builder children(List<ElementSchema> more) {
            children.addAll(more);
            return this;
        }

        public Builder single() {
            single = true;
            return this;
        }

        public ElementSchema build() {
            return new ElementSchema(
                    kind,
                    meaning,
                    head,
                    arguments,
                    host,
                    position,
                    List.copyOf(properties),
                    List.copyOf(children),
                    single);
        }
    }
}
