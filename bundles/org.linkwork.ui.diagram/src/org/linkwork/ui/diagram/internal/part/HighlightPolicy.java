package org.linkwork.ui.diagram.internal.part;

import org.eclipse.gef.Request;
import org.eclipse.gef.editpolicies.SelectionEditPolicy;
import org.linkwork.ui.diagram.internal.figure.ElementFigure;

/** Makes an element glow while it is selected or under the pointer. */
final class HighlightPolicy extends SelectionEditPolicy {
    private final ElementFigure figure;

    HighlightPolicy(ElementFigure figure) {
        this.figure = figure;
    }

    @Override
    public void showTargetFeedback(Request request) {
        figure.setHovered(true);
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        figure.setHovered(false);
    }

    @Override
    protected void showSelection() {
        figure.setSelected(true);
    }

    @Override
    protected void hideSelection() {
        figure.setSelected(false);
    }
}
