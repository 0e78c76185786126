package org.linkwork.ui.diagram.internal.part;

import java.util.List;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.linkwork.dsl.ide.internal.diagram.Pick;
import org.linkwork.dsl.ide.internal.diagram.Piece;

/** Asks the sheet for a piece, or for feedback on one. The last pick is where the pointer is. */
public final class AdditionRequest extends Request {
    private final Piece piece;
    private final List<Pick> picks;

    public AdditionRequest(Piece piece, List<Pick> picks) {
        super(RequestConstants.REQ_CREATE);
        this.piece = piece;
        this.picks = List.copyOf(picks);
    }

    Piece piece() {
        return piece;
    }

    List<Pick> picks() {
        return picks;
    }
}
