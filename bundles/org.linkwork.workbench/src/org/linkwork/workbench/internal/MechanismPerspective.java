package org.linkwork.workbench.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Arranges the views around the editor. */
public final class MechanismPerspective implements IPerspectiveFactory {
    static final String ID = "org.linkwork.workbench.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("side", IPageLayout.RIGHT, 0.8f, layout.getEditorArea())
                .addView(IPageLayout.ID_OUTLINE);
        layout.createFolder("bottom", IPageLayout.BOTTOM, 0.8f, layout.getEditorArea())
                .addView(IPageLayout.ID_PROBLEM_VIEW);
    }
}
