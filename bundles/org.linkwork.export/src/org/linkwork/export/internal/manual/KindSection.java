package org.linkwork.export.internal.manual;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Head;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;
import org.linkwork.core.schema.References;

/** The reference for one kind of machine: an example, its elements and properties, its results and its method. */
record KindSection(Markdown page, MachineKind kind, int level) {
    void write() {
        page.heading(level, kind.title()).block(kind.schema().meaning());
        page.block("```mech\n" + kind.template().strip() + "\n```");
        if (!kind.schema().properties().isEmpty()) {
            page.heading(level + 1, "Properties");
            properties(kind.schema().properties());
        }
        Set<ElementSchema> written = new HashSet<>();
        kind.schema().children().forEach(child -> element(child, "", written));
        page.heading(level + 1, "Results");
        page.table(
                List.of("result", "form", "SI unit", "meaning"),
                kind.results().stream().map(KindSection::result).toList());
        page.heading(level + 1, "Method and assumptions").block(kind.method());
    }

    private void element(ElementSchema schema, String parent, Set<ElementSchema> written) {
        if (!written.add(schema)) {
            return;
        }
        page.heading(level + 1, Markdown.code(schema.kind()) + parent);
        page.block(Markdown.code(usage(schema)) + ": " + schema.meaning() + (schema.single() ? " At most one." : ""));
        if (schema.head() instanceof Head.Word word) {
            page.block("WORD is "
                    + Phrases.any(word.words().stream().map(Markdown::code).toList()) + ".");
        }
        List<Property<?>> properties =
                new ArrayList<>(schema.position().stream().toList());
        properties.addAll(schema.properties());
        properties(properties);
        schema.children().forEach(child -> element(child, " in " + Markdown.code(schema.kind()), written));
    }

    private void properties(List<Property<?>> properties) {
        page.table(
                List.of("property", "value", "default", "meaning"),
                properties.stream().map(KindSection::property).toList());
    }

    private static List<String> property(Property<?> property) {
        String fallback = property.isRequired() ? "required" : property.defaultText();
        return List.of(Markdown.code(property.name()), property.type().describe(), fallback, property.meaning());
    }

    private static List<String> result(ResultKey key) {
        String form = key.form().name().toLowerCase(Locale.ROOT);
        return List.of(
                Markdown.code(key.pattern()), form, Markdown.code(key.measure().siUnit()), key.meaning());
    }

    /** Such as {@code point NAME on link at POSITION}, with optional parts in brackets. */
    private static String usage(ElementSchema schema) {
        StringBuilder usage = new StringBuilder(schema.kind());
        if (schema.head() instanceof Head.Name name) {
            usage.append(name.optional() ? " [NAME]" : " NAME");
        } else if (schema.head() instanceof Head.Word word) {
            usage.append(word.optional() ? " [WORD]" : " WORD");
        } else if (schema.head() instanceof Head.Targets targets) {
            usage.append(references(" ", targets.references(), ""));
        }
        usage.append(references("(", schema.arguments(), ")")).append(references(" on ", schema.host(), ""));
        schema.position()
                .ifPresent(position -> usage.append(position.isRequired() ? " at POSITION" : " [at POSITION]"));
        return usage.toString();
    }

    private static String references(String before, References references, String after) {
        if (references.most() == 0) {
            return "";
        }
        String one = "<" + String.join("/", references.kinds()) + ">";
        int shown = Math.max(1, references.least());
        String list = String.join(", ", Collections.nCopies(shown, one)) + (references.most() > shown ? ", ..." : "");
        return references.least() == 0 ? " [" + before.stripLeading() + list + after + "]" : before + list + after;
    }
}
