package org.linkwork.ui.diagram.internal.part;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.diagram.ModelText;
import org.linkwork.dsl.ide.internal.diagram.PinMove;
import org.linkwork.ui.diagram.internal.command.TextCommand;
import org.linkwork.ui.diagram.internal.model.Diagram;
import org.linkwork.ui.text.ModelSession;

/** Changes dimensions by a drag of pins. Until the drop the session previews the text, so paths and plots follow. */
final class ReshapePolicy extends AbstractEditPolicy {
    private final SheetPart sheet;
    private final Diagram diagram;
    private final ModelSession session;

    /** The text and the pose that the drag began in; null between drags. */
    private ModelText before;

    private PinMove previewed;
    private OptionalDouble input = OptionalDouble.empty();

    ReshapePolicy(SheetPart sheet) {
        this.sheet = sheet;
        diagram = sheet.diagram();
        session = diagram.session();
    }

    @Override
    public void showSourceFeedback(Request request) {
        if (!understandsRequest(request) || before == null && !diagram.isSettled()) {
            return;
        }
        if (before == null) {
            before = diagram.text();
            input = session.input();
            session.setOverrides(Map.of());
            diagram.camera().hold();
        }
        PinMove move = move(request);
        if (move.equals(previewed)) {
            return;
        }
        previewed = move;
        try {
            session.preview(move.plan(before));
            session.setInput(move.inputAfter(before));
            diagram.say("");
        } catch (Refusal refusal) {
            revert();
            diagram.say(refusal.getMessage());
        }
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        if (understandsRequest(request) && before != null) {
            if (before.text().equals(session.document().get())) {
                revert();
            }
            before = null;
            previewed = null;
        }
    }

    @Override
    public Command getCommand(Request request) {
        if (!understandsRequest(request)) {
            return null;
        }
        return before == null
                ? sheet.command("Move pins", move(request))
                : new TextCommand(diagram, "Move pins", move(request));
    }

    @Override
    public boolean understandsRequest(Request request) {
        return request instanceof DragRequest && REQ_MOVE_CHILDREN.equals(request.getType());
    }

    private PinMove move(Request request) {
        DragRequest drag = (DragRequest) request;
        return new PinMove(
                drag.sites(),
                drag.shift(),
                before == null ? session.input() : input,
                diagram.camera().resolution());
    }

    private void revert() {
        session.preview(List.of());
        session.setInput(input);
    }
}
