package org.linkwork.dsl.ide.internal.server;

import java.util.List;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.dsl.ide.internal.Lines;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Syntax;

/** Xtext's formatting service, held back from a text with syntax errors. */
public final class LayoutService extends FormattingService {
    public List<ReplaceRegion> edits(Snapshot snapshot) {
        Lines lines = snapshot.lines();
        return format(snapshot.syntax().resource(), lines, 0, snapshot.text().length(), null).stream()
                .map(edit -> new ReplaceRegion(lines.getTextRegion(edit.getRange()), edit.getNewText()))
                .toList();
    }

    @Override
    public List<TextEdit> format(
            XtextResource resource, Document document, int offset, int length, FormattingOptions options) {
        boolean canFormat = Syntax.snapshotOf(resource).syntax().isSound() && length > 0;
        return canFormat ? super.format(resource, document, offset, length, options) : List.of();
    }
}
