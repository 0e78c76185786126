package org.linkwork.dsl.ide.internal;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.xtext.util.ITextRegion;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.ide.internal.structure.Part;
import org.linkwork.dsl.internal.Document;
import org.linkwork.dsl.internal.syntax.Lexeme;

/** One state of a file's text. What is known of it is worked out when first asked for, on any thread. */
public final class Snapshot {
    private final Path file;
    private final String text;
    private final Project project;
    private final Supplier<Part> parts = Suppliers.memoize(() -> Part.of(text()));
    private final Supplier<Lines> lines = Suppliers.memoize(() -> new Lines(null, text()));
    private final Supplier<Outcome> outcome = Suppliers.memoize(this::check);

    /** Parsed apart from the check, so that navigation never waits for an analysis. */
    private final Supplier<Syntax> syntax = Suppliers.memoize(() -> new Syntax(this, parse()));

    /** Apart again, so that the checked document stays free for the caret while a slider moves. */
    private final Supplier<Document> variable = Suppliers.memoize(this::parse);

    /** Takes an absolute path. */
    public Snapshot(Path file, String text, Project project) {
        this.file = file;
        this.text = text;
        this.project = project;
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public String text(ITextRegion region) {
        return text.substring(region.getOffset(), region.getOffset() + region.getLength());
    }

    public Project project() {
        return project;
    }

    public Snapshot withText(String other) {
        return new Snapshot(file, other, project);
    }

    public Part parts() {
        return parts.get();
    }

    /** The name of the model that is written at an offset. */
    public Optional<String> modelAt(int offset) {
        return parts().children().stream()
                .filter(part -> part.isModel() && part.start() <= offset && offset <= part.end())
                .flatMap(model -> model.name().stream())
                .map(Lexeme::text)
                .findFirst();
    }

    public Lines lines() {
        return lines.get();
    }

    public Syntax syntax() {
        return syntax.get();
    }

    /** Checks the text and runs its analyses. */
    public Outcome outcome() {
        return outcome.get();
    }

    /** The same with other values for the parameters of one model. */
    public Outcome outcome(String model, Map<String, Quantity> overrides) {
        return overrides.isEmpty() ? outcome() : new Outcome(overridden(model, overrides), stamps());
    }

    public List<Finding> problems() {
        return outcome().problems();
    }

    public Stamps stamps() {
        return outcome().stamps();
    }

    /** A document of its own for the caller. */
    public Document parse() {
        return (Document) project.language().parse(file, text);
    }

    private Outcome check() {
        Instant began = Instant.now();
        Document document = parse();
        document.findings();
        Set<Path> read = new HashSet<>(document.dependencies());
        if (!read.isEmpty()) {
            Project.manifests(file).forEach(read::add);
        }
        return new Outcome(document, new Stamps(read, began));
    }

    /** Overrides of parameters that the text no longer has are passed over. */
    private Document overridden(String model, Map<String, Quantity> overrides) {
        Document document = variable.get();
        Map<String, String> written = new HashMap<>();
        overrides.forEach((name, value) -> Stream.of(model + "." + name, name)
                .filter(document::hasParameter)
                .findFirst()
                .ifPresent(known ->
                        written.put(known, value.si() + " " + value.dimension().siUnit())));
        return (Document) document.with(written);
    }
}
