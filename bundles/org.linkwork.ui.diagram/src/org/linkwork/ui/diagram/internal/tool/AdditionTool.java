package org.linkwork.ui.diagram.internal.tool;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.linkwork.dsl.ide.internal.diagram.Pick;
import org.linkwork.dsl.ide.internal.diagram.Piece;
import org.linkwork.ui.diagram.internal.command.TextCommand;
import org.linkwork.ui.diagram.internal.model.Diagram;
import org.linkwork.ui.diagram.internal.model.Mode;
import org.linkwork.ui.diagram.internal.part.AdditionRequest;
import org.linkwork.ui.diagram.internal.part.SheetPart;

/** Gathers the picks for a piece from clicks and drags. It stays in hand for the next piece, except after a drive. */
final class AdditionTool extends AbstractTool {
    /** Two picks this many pixels apart are at one place. */
    private static final double SAME_PLACE = 6;

    private final SheetPart sheet;
    private final Diagram diagram;
    private final Piece piece;
    private final String instruction;
    private final List<Pick> picks = new ArrayList<>();

    AdditionTool(SheetPart sheet, Piece piece, String instruction) {
        this.sheet = sheet;
        this.piece = piece;
        this.instruction = instruction;
        diagram = sheet.diagram();
        setDefaultCursor(Cursors.CROSS);
    }

    @Override
    public void activate() {
        super.activate();
        diagram.player().pause();
        diagram.camera().hold();
        diagram.setMode(Mode.BUILD, instruction);
        diagram.session().setOverrides(Map.of());
        // New pins join the drawing, so the old ones must stand where they are drawn.
        if (EnumSet.range(Piece.GROUND, Piece.SLOT).contains(piece) && diagram.isSettled()) {
            diagram.session().setInput(diagram.text().drawnInput());
        }
    }

    @Override
    public void deactivate() {
        abandon();
        super.deactivate();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1 && stateTransition(STATE_INITIAL, STATE_DRAG)) {
            diagram.say("");
            if (picks.isEmpty()) {
                picks.add(pick());
            }
        } else if (button == 3) {
            abandon();
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button != 1 || !stateTransition(STATE_DRAG, STATE_INITIAL)) {
            return false;
        }
        Pick pick = pick();
        boolean isRepeat = isAt(pick, picks.get(picks.size() - 1));
        if (piece == Piece.PLATE && picks.size() > 2 && (isRepeat || isAt(pick, picks.get(0)))) {
            finish();
            return true;
        }
        if (!isRepeat && !EnumSet.of(Piece.GROUND, Piece.PIN, Piece.DRIVE).contains(piece)) {
            picks.add(pick);
        }
        if (piece != Piece.PLATE && (piece != Piece.LINK || picks.size() > 1)) {
            finish();
        }
        return true;
    }

    @Override
    protected boolean handleMove() {
        if (diagram.takesLinks() && !diagram.isBroken()) {
            sheet.showTargetFeedback(new AdditionRequest(
                    piece, Stream.concat(picks.stream(), Stream.of(pick())).toList()));
        }
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.ESC && !picks.isEmpty()) {
            abandon();
        } else if (event.character == SWT.CR && piece == Piece.PLATE && !picks.isEmpty()) {
            finish();
        } else {
            return super.handleKeyDown(event)
                    || getCurrentViewer().getKeyHandler().keyPressed(event);
        }
        return true;
    }

    @Override
    protected boolean handleViewerExited() {
        sheet.eraseTargetFeedback(new AdditionRequest(piece, picks));
        return true;
    }

    @Override
    protected String getCommandName() {
        return REQ_CREATE;
    }

    private Pick pick() {
        boolean isDirection = !picks.isEmpty()
                && EnumSet.of(Piece.SLIDER, Piece.SLOT, Piece.FORCE).contains(piece);
        boolean isDragged = getLocation().getDistance(getStartLocation()) > SAME_PLACE;
        return isDirection && !isDragged
                ? picks.get(0)
                : sheet.pick(
                        getLocation(),
                        !isDirection
                                && diagram.isSnapping()
                                && !getCurrentInput().isAltKeyDown());
    }

    private boolean isAt(Pick pick, Pick other) {
        return pick.place().distance(other.place())
                < SAME_PLACE * diagram.camera().resolution();
    }

    private void finish() {
        Command command = sheet.getCommand(new AdditionRequest(piece, picks));
        abandon();
        executeCommand(command);
        if (piece == Piece.DRIVE && command instanceof TextCommand drive && drive.isDone()) {
            getDomain().loadDefaultTool();
            diagram.run();
        }
    }

    private void abandon() {
        sheet.eraseTargetFeedback(new AdditionRequest(piece, picks));
        picks.clear();
        setState(STATE_INITIAL);
    }
}
