package org.linkwork.ui.results.internal.figure;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.internal.paint.Sketcher;
import org.linkwork.core.internal.paint.Viewport;
import org.linkwork.core.report.Figure;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.ui.diagram.internal.paint.Colours;
import org.linkwork.ui.diagram.internal.paint.Painter;
import org.linkwork.ui.results.internal.Background;
import org.linkwork.ui.results.internal.Chooser;
import org.linkwork.ui.results.internal.ResultViews;
import org.linkwork.ui.results.internal.Sessions;
import org.linkwork.ui.results.internal.StudyView;

/** The model's drawings of their own, such as vector polygons and free bodies, at the present pose. */
public final class FigureView extends StudyView {
    private static final int MARGIN = 24;

    private Chooser chooser;
    private Canvas canvas;
    private Background mover;
    private Shown shown;

    private record Shown(Study study, Chooser.Offer<Figure> offer, Scene scene) {}

    @Override
    protected void createContent(Composite parent) {
        chooser = new Chooser(parent, this::update);
        canvas = chooser.beside(side -> new Canvas(side, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND));
        canvas.addPaintListener(event -> paint(event.gc));
        mover = new Background(canvas, this::say);
    }

    @Override
    protected void refresh(Study study) {
        mover.cancel();
        Set<Site> selection = session().selection();
        OptionalDouble input = session().input();
        compute(
                () -> {
                    Chooser.Offer<Figure> offer = offer(study, selection);
                    return new Shown(study, offer, scene(study, offer.item(), input));
                },
                next -> {
                    chooser.show(next.offer());
                    show(next);
                });
    }

    @Override
    protected void fail(String cause) {
        chooser.pick("");
        say(cause);
    }

    @Override
    protected void move(Study study) {
        if (shown == null || !sentence().isEmpty()) {
            super.move(study);
        } else if (shown.offer().item().motion().isPresent()) {
            Shown last = shown;
            OptionalDouble input = session().input();
            mover.follow(
                    () -> new Shown(
                            last.study(),
                            last.offer(),
                            scene(last.study(), last.offer().item(), input)),
                    next -> {
                        if (next.offer() == shown.offer()) {
                            show(next);
                        }
                    });
        }
    }

    private Chooser.Offer<Figure> offer(Study study, Set<Site> selection) {
        List<Figure> figures = study.report().figures().stream()
                .filter(each -> each.use() == Figure.Use.DETAIL || each.use() == Figure.Use.PROFILE)
                .toList();
        if (figures.isEmpty()) {
            throw new UsageException(study.name() + " has no figures beside its diagram.");
        }
        int ofSelection = IntStream.range(0, figures.size())
                .filter(i -> Sessions.concerns(figures.get(i).name().replace('-', '.'), selection))
                .findFirst()
                .orElse(0);
        return chooser.offer(figures, Figure::title, ofSelection);
    }

    private static Scene scene(Study study, Figure figure, OptionalDouble input) {
        return figure.motion()
                .map(motion -> figure.at(Sessions.input(study, motion, input)))
                .orElseGet(figure::start);
    }

    private void show(Shown next) {
        shown = next;
        canvas.redraw();
    }

    private void paint(GC gc) {
        Colours colours = ResultViews.colours(canvas.getParent());
        Rectangle area = canvas.getClientArea();
        gc.setBackground(colours.paper());
        gc.fillRectangle(area);
        Scene scene = shown == null ? Scene.EMPTY : shown.scene();
        if (!scene.bounds().isEmpty()) {
            Viewport view = Viewport.fitting(scene.bounds(), area.width, area.height, MARGIN);
            SWTGraphics graphics = new SWTGraphics(gc);
            new Painter(graphics, colours).paint(new Sketcher().sketch(scene, view));
            graphics.dispose();
        }
    }
}
