package org.linkwork.ui.diagram.internal.part;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.gef.Request;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.ui.diagram.internal.model.Diagram;
import org.linkwork.ui.diagram.internal.model.Grip;

/** Turns the mechanism by a dragged element. It gives no command, since nothing in the model changes. */
final class TurnPolicy extends AbstractEditPolicy {
    private final Diagram diagram;
    private DragRequest drag;
    private Optional<Grip> grip = Optional.empty();

    TurnPolicy(Diagram diagram) {
        this.diagram = diagram;
    }

    @Override
    public void showSourceFeedback(Request request) {
        if (!DragRequest.TURN.equals(request.getType())) {
            return;
        }
        try {
            if (request != drag) {
                takeHold((DragRequest) request);
            }
            grip.ifPresent(held -> diagram.setInput(OptionalDouble.of(
                    held.pull(diagram.picture().input(), drag.from().plus(drag.shift())))));
        } catch (ModelFault fault) {
            diagram.say(fault.getMessage());
        }
    }

    private void takeHold(DragRequest request) {
        drag = request;
        grip = Grip.of(diagram.picture(), request.grabbed(), request.from());
        if (grip.isEmpty()) {
            String cause =
                    diagram.picture().motion().isPresent() ? "That part does not move." : "Nothing here is in motion.";
            diagram.say(cause + (diagram.takesLinks() ? " Choose Edit to put it somewhere else." : ""));
        }
    }
}
