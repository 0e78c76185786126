package org.linkwork.core.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linkwork.core.diagnostic.Site;

/** Makes an {@link Element} in code, without the language and without its checks. Values are SI. */
public final class ElementBuilder {
    private final ElementSchema schema;
    private final List<String> heads;
    private final List<ElementBuilder> children = new ArrayList<>();
    private List<String> arguments = List.of();
    private Optional<String> host = Optional.empty();
    private PropertyValues values = PropertyValues.NONE;

    private ElementBuilder(ElementSchema schema, List<String> heads) {
        this.schema = schema;
        this.heads = heads;
    }

    public static ElementBuilder of(ElementSchema schema, String... heads) {
        return new ElementBuilder(schema, List.of(heads));
    }

    public ElementBuilder arguments(String... names) {
        arguments = List.of(names);
        return this;
    }

    public ElementBuilder on(String name) {
        host = Optional.of(name);
        return this;
    }

    public <T> ElementBuilder set(Property<T> property, T value) {
        values = values.with(property, value);
        return this;
    }

    public ElementBuilder add(ElementBuilder... more) {
        children.addAll(List.of(more));
        return this;
    }

    /** Builds this as a whole model. */
    public Element build() {
        return build("");
    }

    private Element build(String id) {
        Map<String, Integer> seen = new HashMap<>();
        List<Element> built = new ArrayList<>();
        for (ElementBuilder child : children) {
            String label = (child.schema.kind() + " " + String.join(", ", child.heads)).strip();
            int count = seen.merge(label, 1, Integer::sum);
            built.add(child.build((id.isEmpty() ? "" : id + "/") + label + (count > 1 ? "#" + count : "")));
        }
        return new Element(schema, Site.of(id), heads, arguments, host, values, List.copyOf(built));
    }
}
