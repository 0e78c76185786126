package org.linkwork.ui.text.internal.session;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.graphics.Point;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.dsl.ide.internal.Outcome;
import org.linkwork.ui.text.SessionListener.Change;

/** Ties the caret to the chosen model and its selection, both ways. */
final class CaretLink {
    private final EditorSession session;
    private final SourceViewer viewer;

    /** Where a selection made elsewhere put the caret; the late news of that move must not undo the selection. */
    private int placed = -1;

    private boolean isCaretAhead;
    private boolean isSelectionAhead;

    CaretLink(EditorSession session, SourceViewer viewer) {
        this.session = session;
        this.viewer = viewer;
        viewer.addPostSelectionChangedListener(event -> session.fire(caretMoved()));
    }

    /** Catches up with what happened while the text was being checked. */
    Set<Change> afterCheck() {
        if (isSelectionAhead) {
            showSelection();
        }
        return isCaretAhead ? caretMoved() : Set.of();
    }

    void showSelection() {
        Optional<Outcome> outcome = outcome();
        isSelectionAhead = outcome.isEmpty();
        isCaretAhead = false;
        session.selection().stream()
                .flatMap(site -> outcome.flatMap(known -> known.region(session.model(), site)).stream())
                .findFirst()
                .ifPresent(region -> {
                    placed = region.getOffset();
                    viewer.setSelectedRange(placed, 0);
                    viewer.setRangeIndication(placed, region.getLength(), false);
                    viewer.revealRange(placed, 0);
                });
    }

    private Set<Change> caretMoved() {
        Set<Change> changes = EnumSet.noneOf(Change.class);
        if (viewer.getTextWidget() == null) {
            return changes;
        }
        Point caret = viewer.getSelectedRange();
        if (caret.x == placed && caret.y == 0) {
            return changes;
        }
        placed = -1;
        viewer.removeRangeIndication();
        Optional<Outcome> outcome = outcome();
        isCaretAhead = outcome.isEmpty() && viewer.getTextWidget().isFocusControl();
        outcome.flatMap(known -> session.snapshot().modelAt(caret.x)).ifPresent(model -> {
            changes.addAll(session.switchTo(model));
            Site element = Site.of(outcome.orElseThrow().siteAt(model, caret.x).element());
            if (session.setSelection(element.equals(Site.MODEL) ? Set.of() : Set.of(element))) {
                changes.add(Change.SELECTION);
            }
        });
        return changes;
    }

    private Optional<Outcome> outcome() {
        return session.reading().map(reading -> reading.snapshot().outcome());
    }
}
