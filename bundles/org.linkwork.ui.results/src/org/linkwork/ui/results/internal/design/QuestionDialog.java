package org.linkwork.ui.results.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.linkwork.analysis.design.Goal;
import org.linkwork.core.study.Parameter;
import org.linkwork.dsl.api.UsageException;

/** Asks which parameters to vary, between which values, and for what result. */
final class QuestionDialog extends TitleAreaDialog {
    private static final int MOST_LIST_HEIGHT = 280;

    private final Subject subject;
    private final boolean isSweep;
    private final List<SpanRow> rows = new ArrayList<>();
    private Question question;
    private Combo expression;
    private Combo goal;
    private Spinner seed;

    QuestionDialog(Shell parent, Subject subject, Question first, boolean isSweep) {
        super(parent);
        this.subject = subject;
        this.isSweep = isSweep;
        question = first;
    }

    Question question() {
        return question;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        String verb = isSweep ? "Sweep" : "Optimise";
        getShell().setText(verb);
        setTitle(verb + " " + subject.study().name());
        setMessage((isSweep
                        ? "Plots a result against a parameter. A second parameter gives a family of curves."
                        : "Finds the values that give the best result while every require holds.")
                + "\nOther parameters keep the values in the text.");
        Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 10).numColumns(2).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        createResult(area);
        createRows(area);
        if (!isSweep) {
            new Label(area, SWT.NONE).setText("&Seed:");
            seed = new Spinner(area, SWT.BORDER);
            seed.setValues(question.seed(), 0, 999_999, 0, 1, 10);
            seed.setToolTipText("The same seed gives the same answer");
            seed.addListener(SWT.Modify, event -> check());
        }
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "&Run", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        check();
    }

    private void createResult(Composite area) {
        if (isSweep) {
            new Label(area, SWT.NONE).setText("R&esult:");
        } else {
            goal = new Combo(area, SWT.READ_ONLY);
            goal.setItems("Minimise", "Maximise");
            goal.select(question.goal().ordinal());
            goal.addListener(SWT.Selection, event -> check());
        }
        expression = new Combo(area, SWT.DROP_DOWN);
        expression.setItems(subject.expressions().toArray(String[]::new));
        expression.setText(question.expression());
        expression.setToolTipText("Any expression that an output could hold");
        expression.addListener(SWT.Modify, event -> check());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(expression);
    }

    private void createRows(Composite area) {
        ScrolledComposite scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        Composite grid = new Composite(scroller, SWT.NONE);
        List<String> headings = List.of("Vary", "From", "To", "Values").subList(0, isSweep ? 4 : 3);
        GridLayoutFactory.swtDefaults().numColumns(headings.size()).applyTo(grid);
        headings.forEach(heading -> new Label(grid, SWT.NONE).setText(heading));
        for (Parameter parameter : subject.parameters()) {
            Optional<Span> asked = question.spans().stream()
                    .filter(span -> span.parameter().name().equals(parameter.name()))
                    .map(span -> new Span(parameter, span.from(), span.to(), span.count()))
                    .findFirst();
            SpanRow row = new SpanRow(
                    grid, asked.orElse(Span.usual(parameter, isSweep)), asked.isPresent(), isSweep, this::check);
            row.onTick(() -> {
                if (rows.stream().filter(SpanRow::isVaried).count() == 2) {
                    row.takeFewValues();
                }
            });
            rows.add(row);
        }
        Point size = grid.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        scroller.setContent(grid);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinSize(size);
        scroller.setShowFocusedControl(true);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(2, 1)
                .hint(size.x, Math.min(size.y, MOST_LIST_HEIGHT))
                .applyTo(scroller);
    }

    private void check() {
        try {
            question = read();
            setErrorMessage(null);
        } catch (UsageException refusal) {
            setErrorMessage(refusal.getMessage());
        }
        getButton(IDialogConstants.OK_ID).setEnabled(getErrorMessage() == null);
    }

    private Question read() {
        List<Span> spans =
                rows.stream().filter(SpanRow::isVaried).map(SpanRow::span).toList();
        String watched = expression.getText().strip();
        if (watched.isEmpty() || spans.isEmpty()) {
            throw new UsageException("Name a result, and tick a parameter.");
        }
        if (isSweep) {
            Swept.requireFits(spans);
            return new Question(spans, watched, question.goal(), question.seed());
        }
        spans.forEach(Span::bounds);
        return new Question(spans, watched, Goal.values()[goal.getSelectionIndex()], seed.getSelection());
    }
}
