package org.linkwork.ui.diagram.internal.part;

import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.swt.graphics.Cursor;
import org.linkwork.ui.diagram.internal.model.Camera;

/** Drags the paper. A click on it selects nothing. */
final class PanTracker extends SimpleDragTracker {
    private final Camera camera;
    private Dimension panned = new Dimension();

    PanTracker(Camera camera) {
        this.camera = camera;
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            Dimension moved = getDragMoveDelta();
            camera.pan(moved.width - panned.width, moved.height - panned.height);
            panned = moved;
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (isInState(STATE_DRAG)) {
            getCurrentViewer().deselectAll();
        }
        setState(STATE_TERMINAL);
        return true;
    }

    @Override
    protected Cursor calculateCursor() {
        return isInState(STATE_DRAG_IN_PROGRESS) ? Cursors.HAND : null;
    }

    @Override
    protected String getCommandName() {
        return "pan";
    }
}
