package org.linkwork.ui.results.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.report.Plot;
import org.linkwork.core.study.Study;
import org.linkwork.export.internal.chart.Charts;
import org.linkwork.ui.results.internal.Actions;
import org.linkwork.ui.results.internal.Background;
import org.linkwork.ui.results.internal.Chooser;
import org.linkwork.ui.results.internal.ResultViews;
import org.linkwork.ui.results.internal.Sessions;
import org.linkwork.ui.results.internal.StudyView;

/** Plots of the model's series. The cursor follows the animation, and dragging it moves the model. */
public final class PlotView extends StudyView {
    private Chooser chooser;
    private ChartCanvas chart;
    private Background reader;
    private final List<Plot> own = new ArrayList<>();
    private Shown shown;

    private record Shown(Study study, Plot plot, Curves curves) {}

    /** Adds a plot to the list, and shows it. */
    public void show(Plot plot) {
        own.remove(plot);
        own.add(0, plot);
        chooser.pick(plot.title());
        update();
    }

    @Override
    protected void createContent(Composite parent) {
        chooser = new Chooser(parent, this::update);
        chart = chooser.beside(ChartCanvas::new);
        reader = new Background(parent, chart::caption);
        Listener drag = event -> {
            if (event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0) {
                pointAt(new Vec2(event.x, event.y - ChartCanvas.TOP));
            }
        };
        chart.control().addListener(SWT.MouseDown, drag);
        chart.control().addListener(SWT.MouseMove, drag);
        parent.addListener(SWT.Hide, event -> forget());
        addTools(chart.offer(
                getViewSite().getActionBars(),
                Actions.of("Choose &Series...", ResultViews.icon("series"), this::chooseSeries)));
    }

    @Override
    protected void refresh(Study study) {
        List<Plot> plots = new ArrayList<>(Plots.offered(study, session().selection()));
        own.stream()
                .filter(plot -> Plots.suits(study, plot) && !plots.contains(plot))
                .forEach(plots::add);
        if (plots.isEmpty()) {
            say(
                    Plots.all(study).isEmpty()
                            ? "Nothing varies in " + study.name() + ", so there is nothing to plot."
                            : "Use Choose Series, in this view's toolbar, to make a plot.");
            return;
        }
        Plot plot = chooser.offer(plots, Plot::title, 0);
        Shown last = shown;
        boolean isSame = last != null && last.study() == study && last.plot().equals(plot);
        compute(() -> isSame ? last : new Shown(study, plot, new Curves(study, plot)), this::display);
    }

    @Override
    protected void move(Study study) {
        if (shown != null) {
            read(Sessions.input(
                    shown.study(), shown.curves().domain(), session().input()));
        }
    }

    private void forget() {
        shown = null;
        reader.cancel();
        chart.clear();
    }

    private void display(Shown next) {
        if (next != shown) {
            shown = next;
            chart.show(new ChartSource(
                    next.study().name() + " " + next.plot().title(),
                    palette -> Charts.of(next.study(), next.plot(), palette),
                    next.curves()::write));
        }
        move(next.study());
    }

    private void read(double input) {
        Curves curves = shown.curves();
        reader.follow(() -> curves.at(input), chart::mark);
    }

    private void pointAt(Vec2 pixel) {
        chart.picture().ifPresent(picture -> {
            double input = shown.curves().nearest(pixel, picture::toPixel);
            if (Sessions.isMain(shown.study(), shown.curves().domain())) {
                session().setInput(OptionalDouble.of(input));
            } else {
                read(input);
            }
        });
    }

    private void chooseSeries() {
        Optional<Study> study = study().filter(found -> !Plots.all(found).isEmpty());
        if (study.isEmpty()) {
            MessageDialog.openInformation(
                    getSite().getShell(), "Choose Series", "Open a model in which something varies.");
            return;
        }
        SeriesDialog dialog = new SeriesDialog(
                getSite().getShell(), study.get(), Optional.ofNullable(shown).map(Shown::plot));
        if (dialog.open() == Window.OK) {
            show(dialog.plot());
        }
    }
}
