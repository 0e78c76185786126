package org.linkwork.ui.text.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.linkwork.ui.text.internal.Plugin;

/** Updates what can be folded. A fold that still covers the same lines is kept, and so stays open or shut. */
final class Folds {
    private Folds() {}

    static void update(ProjectionViewer viewer, List<FoldingRange> ranges) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        Set<Position> wanted = wholeLines(viewer.getDocument(), ranges);
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }

    private static Set<Position> wholeLines(IDocument document, List<FoldingRange> ranges) {
        Set<Position> positions = new HashSet<>();
        try {
            for (FoldingRange range : ranges) {
                int first = document.getLineOfOffset(range.getOffset());
                int last = document.getLineOfOffset(range.getOffset() + range.getLength());
                int start = document.getLineOffset(first);
                positions.add(new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start));
            }
        } catch (BadLocationException outside) {
            Plugin.log("Cannot fold", outside);
        }
        return positions;
    }
}
