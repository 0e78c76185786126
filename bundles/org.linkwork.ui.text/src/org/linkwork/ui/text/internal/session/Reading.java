package org.linkwork.ui.text.internal.session;

import java.util.List;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.OutlineNode;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Tint;

/** All that the text shows of one check of the document, worked out off the UI thread. */
public record Reading(
        Snapshot snapshot,
        List<Finding> problems,
        List<Tint> names,
        List<OutlineNode> outline,
        List<FoldingRange> folds) {
    static Reading of(Snapshot snapshot) {
        EditorServices services = EditorServices.get();
        return new Reading(
                snapshot,
                snapshot.problems(),
                services.names(snapshot),
                services.outline(snapshot),
                services.folds(snapshot));
    }
}
