package org.linkwork.ui.results.internal.figure;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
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
    private Figure figure;
    private Scene scene = Scene.EMPTY;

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
        List<Figure> figures = study.report().figures().stream()
                .filter(each -> each.use() == Figure.Use.DETAIL || each.use() == Figure.Use.PROFILE)
                .toList();
        if (figures.isEmpty()) {
            figure = null;
            say(study.name() + " has no figures beside its diagram.");
            return;
        }
        Set<Site> selection = session().selection();
        int ofSelection = IntStream.range(0, figures.size())
                .filter(i -> Sessions.concerns(figures.get(i).name().replace('-', '.'), selection))
                .findFirst()
                .orElse(0);
        figure = chooser.offer(figures, Figure::title, ofSelection);
        compute(sceneNow(study), this::show);
    }

    @Override
    protected void move(Study study) {
        if (!sentence().isEmpty()) {
            super.move(study);
        } else if (figure != null && figure.motion().isPresent()) {
            mover.follow(sceneNow(study), this::show);
        }
    }

    private Supplier<Scene> sceneNow(Study study) {
        Figure chosen = figure;
        double input = chosen.motion()
                .map(motion -> Sessions.input(study, motion, session().input()))
                .orElse(0.0);
        return () -> chosen.at(input);
    }

    private void show(Scene next) {
        scene = next;
        canvas.redraw();
    }

    private void paint(GC gc) {
        Colours colours = ResultViews.colours(canvas.getParent());
        Rectangle area = canvas.getClientArea();
        gc.setBackground(colours.paper());
        gc.fillRectangle(area);
        if (!scene.bounds().isEmpty()) {
            Viewport view = Viewport.fitting(scene.bounds(), area.width, area.height, MARGIN);
            SWTGraphics graphics = new SWTGraphics(gc);
            new Painter(graphics, colours).paint(new Sketcher().sketch(scene, view));
            graphics.dispose();
        }
    }
}
