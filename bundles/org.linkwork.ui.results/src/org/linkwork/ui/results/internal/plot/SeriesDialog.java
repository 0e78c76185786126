package org.linkwork.ui.results.internal.plot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Series;
import org.linkwork.core.study.Study;

/** Asks for any series along the bottom, and any that share a unit up the side. */
final class SeriesDialog extends Dialog {
    private final Study study;
    private final List<Series> series;
    private final Set<String> up = new LinkedHashSet<>();
    private String across;
    private Table table;
    private Text filter;
    private Label advice;

    SeriesDialog(Shell parent, Study study, Optional<Plot> present) {
        super(parent);
        this.study = study;
        series = Plots.all(study);
        across = present.map(Plot::x).orElse(series.get(0).domain().name());
        present.ifPresent(plot -> up.addAll(plot.y()));
    }

    Plot plot() {
        return Plots.of(across, List.copyOf(up));
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Choose Series");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        new Label(area, SWT.NONE).setText("&Along the bottom:");
        Combo combo = new Combo(area, SWT.READ_ONLY);
        combo.setItems(series.stream().map(Series::name).toArray(String[]::new));
        combo.setText(across);
        combo.addListener(SWT.Selection, event -> {
            across = combo.getText();
            check();
        });
        new Label(area, SWT.NONE).setText("&Up the side:");
        filter = new Text(area, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        filter.addListener(SWT.Modify, event -> list());
        Stream.of(combo, filter).forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);

        table = new Table(area, SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION);
        IntStream.of(180, 80, 380).forEach(width -> new TableColumn(table, SWT.LEFT).setWidth(width));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(2, 1)
                .hint(640, 300)
                .applyTo(table);
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                toggle((TableItem) event.item);
            }
        });
        advice = new Label(area, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(advice);
        list();
        Stream.of(table.getItems()).filter(TableItem::getChecked).findFirst().ifPresent(table::showItem);
        filter.setFocus();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        check();
    }

    private void list() {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        table.removeAll();
        for (Series each : series) {
            if ((each.name() + " " + each.key().meaning())
                    .toLowerCase(Locale.ROOT)
                    .contains(wanted)) {
                TableItem item = new TableItem(table, SWT.NONE);
                item.setText(new String[] {
                    each.name(),
                    each.key().unit(study.units()).symbol(),
                    each.key().meaning()
                });
                item.setChecked(up.contains(each.name()));
            }
        }
    }

    /** Ticking a series unticks those that cannot share its axis. */
    private void toggle(TableItem item) {
        String name = item.getText(0);
        if (item.getChecked()) {
            up.removeIf(other -> !Plots.suits(study, Plots.of(name, List.of(name, other))));
            up.add(name);
        } else {
            up.remove(name);
        }
        Stream.of(table.getItems()).forEach(each -> each.setChecked(up.contains(each.getText(0))));
        check();
    }

    private void check() {
        boolean suits = Plots.suits(study, plot());
        String problem =
                up.isEmpty() ? "Tick one or more series of one unit." : "These series vary with different inputs.";
        advice.setText(suits ? plot().title() : problem);
        getButton(IDialogConstants.OK_ID).setEnabled(suits);
    }
}
