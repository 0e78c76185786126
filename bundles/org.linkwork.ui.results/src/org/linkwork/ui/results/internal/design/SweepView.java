package org.linkwork.ui.results.internal.design;

import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.linkwork.ui.results.internal.plot.ChartCanvas;

/** A result plotted against one or two parameters. */
public final class SweepView extends DesignView<Swept> {
    private ChartCanvas chart;

    public SweepView() {
        super(true);
    }

    @Override
    IAction[] createContent(Composite parent, IAction again) {
        chart = new ChartCanvas(parent);
        parent.addListener(SWT.Hide, event -> chart.clear());
        return chart.offer(getViewSite().getActionBars(), again);
    }

    @Override
    Swept answer(Subject subject, Question question, Progress progress) {
        return Swept.run(subject, question, progress);
    }

    @Override
    void show(Swept swept) {
        chart.show(swept.source());
        chart.caption(swept.caption());
    }
}
