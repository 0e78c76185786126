package org.linkwork.ui.results.internal.design;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.value.Due;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.UsageException;

/** The fields for one parameter. */
final class SpanRow {
    private static final int FIGURES = 9;
    private static final String USUAL_CURVES = "5";

    private final Parameter parameter;
    private final Button varied;
    private final Text from;
    private final Text to;
    private final Optional<Text> count;

    /** Takes four columns of the grid with a count, and three without. */
    SpanRow(Composite grid, Span span, boolean isVaried, boolean hasCount, Runnable listener) {
        parameter = span.parameter();
        varied = new Button(grid, SWT.CHECK);
        varied.setText(parameter.name() + " = " + parameter.unit().format(parameter.value()));
        varied.setToolTipText(parameter.documentation());
        varied.setSelection(isVaried);
        from = field(grid, parameter.unit().format(span.from(), FIGURES), listener);
        to = field(grid, parameter.unit().format(span.to(), FIGURES), listener);
        count = hasCount ? Optional.of(field(grid, Integer.toString(span.count()), listener)) : Optional.empty();
        varied.addListener(SWT.Selection, event -> {
            enable();
            listener.run();
        });
        enable();
    }

    void onTick(Runnable listener) {
        varied.addListener(SWT.Selection, event -> {
            if (isVaried()) {
                listener.run();
            }
        });
    }

    /** Each value of a second parameter is a curve, so the usual number would be refused. */
    void takeFewValues() {
        count.filter(field -> !field.getText().strip().matches("[2-" + Swept.MOST_CURVES + "]"))
                .ifPresent(field -> field.setText(USUAL_CURVES));
    }

    boolean isVaried() {
        return varied.getSelection();
    }

    /** Throws a UsageException that names the parameter and what is wrong. */
    Span span() {
        try {
            double low = si(from);
            double high = si(to);
            if (!(low < high && Double.isFinite(high - low))) {
                throw new UsageException("'from' must be less than 'to'");
            }
            return new Span(parameter, low, high, count.map(SpanRow::whole).orElse(1));
        } catch (ModelFault | UsageException refusal) {
            throw new UsageException(parameter.name() + ": " + refusal.getMessage());
        }
    }

    private double si(Text field) {
        return Due.si(Mech.quantity(field.getText()), parameter.measure(), Site.MODEL);
    }

    private static int whole(Text field) {
        String digits = field.getText().strip();
        if (!digits.matches("[0-9]{1,9}") || Integer.parseInt(digits) < 2) {
            throw new UsageException("the number of values must be a whole number, at least 2");
        }
        return Integer.parseInt(digits);
    }

    private void enable() {
        Stream.concat(Stream.of(from, to), count.stream()).forEach(field -> field.setEnabled(isVaried()));
    }

    private static Text field(Composite grid, String value, Runnable listener) {
        Text text = new Text(grid, SWT.BORDER);
        text.setText(value);
        text.addListener(SWT.Modify, event -> listener.run());
        GridDataFactory.fillDefaults().grab(true, false).hint(110, SWT.DEFAULT).applyTo(text);
        return text;
    }
}
