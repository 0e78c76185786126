package org.linkwork.ui.diagram.internal.part;

import java.util.List;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.paint.Sketcher;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;
import org.linkwork.core.value.Words;
import org.linkwork.dsl.ide.internal.diagram.Addition;
import org.linkwork.dsl.ide.internal.diagram.Pick;
import org.linkwork.dsl.ide.internal.diagram.Piece;
import org.linkwork.ui.diagram.internal.figure.GhostFigure;
import org.linkwork.ui.diagram.internal.model.Diagram;

/** Adds pieces, and shows a ghost of the piece and the elements it will be fastened to. */
final class AdditionPolicy extends GraphicalEditPolicy {
    private static final double GUIDE_PIXELS = 70;

    private final SheetPart sheet;
    private final Diagram diagram;
    private GhostFigure ghost;

    AdditionPolicy(SheetPart sheet) {
        this.sheet = sheet;
        diagram = sheet.diagram();
    }

    @Override
    public Command getCommand(Request request) {
        return request instanceof AdditionRequest wanted
                ? sheet.command(
                        "Add " + Words.of(wanted.piece()),
                        new Addition(
                                wanted.piece(),
                                wanted.picks(),
                                diagram.session().input(),
                                diagram.camera().resolution()))
                : null;
    }

    @Override
    public void showTargetFeedback(Request request) {
        if (request instanceof AdditionRequest wanted) {
            if (ghost == null) {
                ghost = new GhostFigure(sheet.sheet());
                addFeedback(ghost);
            }
            ghost.setSketch(new Sketcher()
                    .sketch(
                            scene(wanted.piece(), wanted.picks()),
                            diagram.camera().view()));
            highlight(wanted.picks().stream().map(Pick::site).toList());
        }
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        if (ghost != null) {
            removeFeedback(ghost);
            ghost = null;
            highlight(List.of());
        }
    }

    private void highlight(List<Site> sites) {
        sheet.elements().forEach(part -> part.figure().setHovered(sites.contains(part.site())));
    }

    private Scene scene(Piece piece, List<Pick> picks) {
        List<Vec2> places = picks.stream().map(Pick::place).toList();
        Vec2 first = places.get(0);
        Vec2 last = places.get(places.size() - 1);
        double direction = piece.direction(last.minus(first));
        Vec2 reach = Vec2.polar(GUIDE_PIXELS * diagram.camera().resolution(), direction);
        SceneBuilder scene = new SceneBuilder().pen(Ink.MATE);
        switch (piece) {
            case GROUND ->
                scene.mark(Symbol.GROUND, last).mark(Symbol.PIN, last).label(last, coordinates(last));
            case SLIDER ->
                scene.line(first.minus(reach), first.plus(reach))
                        .mark(Symbol.SLIDER, first, direction)
                        .mark(Symbol.PIN, first);
            case SLOT ->
                scene.path(Shape.Stroke.SLOT, first.minus(reach), first.plus(reach))
                        .mark(Symbol.PIN, first);
            case TRACER -> scene.line(first, last).mark(Symbol.POINT, last);
            case DRIVE -> scene.mark(Symbol.TURN_LEFT, last, Math.PI / 2);
            case FORCE -> scene.mark(Symbol.PUSH, first, direction);
            default -> pins(scene, places);
        }
        return scene.build();
    }

    private void pins(SceneBuilder scene, List<Vec2> places) {
        Vec2 last = places.get(places.size() - 1);
        if (places.size() > 1) {
            scene.path(Shape.Stroke.LINK, places).label(last, length(last.distance(places.get(places.size() - 2))));
        } else {
            scene.label(last, coordinates(last));
        }
        places.forEach(place -> scene.mark(Symbol.PIN, place));
    }

    private String coordinates(Vec2 place) {
        return length(place.x()) + ", " + length(place.y());
    }

    private String length(double metres) {
        return diagram.grid().unit().format(Math.abs(metres) < diagram.camera().resolution() / 2 ? 0 : metres, 4);
    }
}
