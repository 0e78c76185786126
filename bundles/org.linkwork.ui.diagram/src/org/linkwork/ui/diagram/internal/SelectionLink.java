package org.linkwork.ui.diagram.internal;

import java.util.List;
import java.util.Set;
import org.eclipse.jface.viewers.StructuredSelection;
import org.linkwork.ui.diagram.internal.part.ElementPart;
import org.linkwork.ui.diagram.internal.part.SheetPart;
import org.linkwork.ui.text.ModelSession;
import org.linkwork.ui.text.SessionListener;

/** Keeps the viewer's selection and the session's, which the caret and the views share, the same. */
final class SelectionLink {
    private final SheetPart sheet;
    private final ModelSession session;
    private boolean isFollowing;

    private SelectionLink(SheetPart sheet) {
        this.sheet = sheet;
        session = sheet.diagram().session();
    }

    static void install(SheetPart sheet) {
        SelectionLink link = new SelectionLink(sheet);
        sheet.getViewer().addSelectionChangedListener(event -> link.lead());
        link.session.addListener((source, changes) -> {
            if (changes.contains(SessionListener.Change.SELECTION) || changes.contains(SessionListener.Change.STATE)) {
                link.follow();
            }
        });
    }

    private void lead() {
        if (!isFollowing && !sheet.isRefreshing()) {
            session.select(sheet.selectedSites());
        }
    }

    private void follow() {
        List<ElementPart> wanted = session.selection().stream()
                .flatMap(site -> sheet.element(site).stream())
                .toList();
        if (sheet.isActive() && !Set.copyOf(wanted).equals(Set.copyOf(sheet.selected()))) {
            isFollowing = true;
            sheet.getViewer().setSelection(new StructuredSelection(wanted));
            isFollowing = false;
        }
    }
}
