package org.linkwork.dsl.ide.internal.server;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.ide.internal.Lines;
import org.linkwork.dsl.ide.internal.Sort;

/** Turns the language's types into the protocol's, which counts from 0 and in UTF-16 units. */
final class Protocol {
    private Protocol() {}

    /** A place that runs over several lines is cut at the end of the first. */
    static org.eclipse.lsp4j.Location location(Location place) {
        String line = place.sourceLine();
        int start = line.offsetByCodePoints(0, Math.min(place.column() - 1, line.codePointCount(0, line.length())));
        int end = Math.min(start + place.length(), line.length());
        Range range = new Range(new Position(place.line() - 1, start), new Position(place.line() - 1, end));
        return new org.eclipse.lsp4j.Location(Path.of(place.file()).toUri().toString(), range);
    }

    static Diagnostic diagnostic(Finding finding, Lines lines) {
        DiagnosticSeverity severity =
                switch (finding.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFO -> DiagnosticSeverity.Information;
                };
        Diagnostic diagnostic = new Diagnostic(
                lines.range(finding.location().offset(), finding.location().length()),
                (finding.message() + "\n" + finding.hint()).strip(),
                severity,
                "linkwork",
                finding.code());
        diagnostic.setRelatedInformation(finding.related().stream()
                .map(related -> new DiagnosticRelatedInformation(location(related.location()), related.message()))
                .toList());
        return diagnostic;
    }

    static List<TextEdit> edits(List<ReplaceRegion> edits, Lines lines) {
        return edits.stream()
                .map(edit -> new TextEdit(lines.range(edit.getOffset(), edit.getLength()), edit.getText()))
                .toList();
    }

    static SymbolKind symbolKind(Sort sort) {
        return switch (sort) {
            case MODEL -> SymbolKind.Class;
            case PARAMETER -> SymbolKind.Constant;
            case PROPERTY -> SymbolKind.Property;
            case RESULT -> SymbolKind.Variable;
            case CHECK -> SymbolKind.Boolean;
            case FILE -> SymbolKind.File;
            default -> SymbolKind.Field;
        };
    }
}
