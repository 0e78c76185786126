package org.linkwork.workbench.internal.form;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A wizard page of labelled fields, checked at every change. */
public abstract class FormPage extends WizardPage {
    private static final int FIELD_WIDTH = 380;

    private Composite form;

    protected FormPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    /** Adds the fields to a grid of three columns. */
    protected abstract void fill(Composite grid);

    /** What keeps the page from being finished. */
    protected abstract Optional<String> problem();

    @Override
    public final void createControl(Composite parent) {
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
        fill(form);
        setControl(form);
        // A page opens with advice, not with an error.
        Optional<String> problem = checked();
        setMessage(problem.orElse(null));
        setPageComplete(problem.isEmpty());
    }

    protected final void validate() {
        if (getControl() != null) {
            Optional<String> problem = checked();
            setMessage(null);
            setErrorMessage(problem.orElse(null));
            setPageComplete(problem.isEmpty());
        }
    }

    protected final Text text(String label, String value) {
        return text(label, value, 2);
    }

    /** A path with a button that opens the dialog given; the dialog gives null when it is cancelled. */
    protected final Text path(String label, String value, UnaryOperator<String> browse) {
        Text text = text(label, value, 1);
        button("Browse...", () -> Optional.ofNullable(browse.apply(text.getText()))
                .ifPresent(text::setText));
        return text;
    }

    protected final Button button(String label, Runnable action) {
        Button button = new Button(form, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
        return button;
    }

    protected final Combo combo(String label, List<String> items, int style) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, style);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        return field(combo, 2);
    }

    protected final String chooseFolder(String start) {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setFilterPath(start);
        return dialog.open();
    }

    private Text text(String label, String value, int columns) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setText(value);
        return field(text, columns);
    }

    private <T extends Control> T field(T control, int columns) {
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        control.addListener(SWT.Modify, event -> validate());
        return control;
    }

    private Optional<String> checked() {
        try {
            return problem();
        } catch (InvalidPathException invalid) {
            return Optional.of("This system has no such path: " + invalid.getReason() + ".");
        }
    }
}
