package org.linkwork.ui.results.internal.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.report.Plot;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.export.internal.chart.Charts;
import org.linkwork.ui.results.internal.Background;
import org.linkwork.ui.results.internal.Chooser;
import org.linkwork.ui.results.internal.ResultViews;
import org.linkwork.ui.results.internal.Sessions;
import org.linkwork.ui.results.internal.StudyView;
import org.linkwork.ui.text.internal.menu.Actions;

/** Plots of the model's series. The cursor follows the animation, and dragging it moves the model. */
public final class PlotView extends StudyView {
    private Chooser chooser;
    private ChartCanvas chart;
    private Background reader;
    private final List<Plot> own = new CopyOnWriteArrayList<>();
    private Shown shown;

    private record Shown(Study study, Chooser.Offer<Plot> offer, Curves curves) {
        Plot plot() {
            return offer.item();
        }
    }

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
                pointAt(new Vec2(event.x, event.y));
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
        Set<Site> selection = session().selection();
        Shown last = shown;
        compute(() -> prepare(study, selection, last), this::display);
    }

    @Override
    protected void fail(String cause) {
        chooser.pick("");
        say(cause);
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

    /** Runs off the UI thread.  */
    private Shown prepare(Study study, Set<Site> selection, Shown last) {
        List<Plot> plots = Stream.concat(
                        Plots.offered(study, selection).stream(), own.stream().filter(plot -> Plots.suits(study, plot)))
                .distinct()
                .toList();
        if (plots.isEmpty()) {
            throw new UsageException(
                    Plots.all(study).isEmpty()
                            ? "Nothing varies in " + study.name() + ", so there is nothing to plot."
                            : "Use Choose Series, in this view's toolbar, to make a plot.");
        }
        Chooser.Offer<Plot> offer = chooser.offer(plots, Plot::title, 0);
        boolean isSame = last != null && last.study() == study && last.plot().equals(offer.item());
        return new Shown(study, offer, isSame ? last.curves() : new Curves(study, offer.item()));
    }

    private void display(Shown next) {
        boolean isNew = shown == null || shown.curves() != next.curves();
        shown = next;
        chooser.show(next.offer());
        if (isNew) {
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
