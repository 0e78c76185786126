package org.linkwork.ui.text.internal.assist;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.linkwork.ui.text.internal.Plugin;

/** A pop-up of wrapped plain text whose first line is bold. Nothing in it is read as markup. */
public final class TitledText extends AbstractInformationControl {
    /** For hovers, which shrink to their text. */
    public static final IInformationControlCreator TALL = parent -> new TitledText(parent, false, 24);

    /** For the side of a list of proposals, where the whole size is taken. */
    public static final IInformationControlCreator SHORT = parent -> new TitledText(parent, false, 10);

    /** For a pop-up that takes the focus, where the text can be scrolled and copied. */
    public static final IInformationControlCreator FOCUSED = parent -> new TitledText(parent, true, 24);

    private static final int MARGIN = 6;
    private static final int COLUMNS = 80;

    private final int rows;
    private StyledText text;

    private TitledText(Shell parent, boolean isResizable, int rows) {
        super(parent, isResizable);
        this.rows = rows;
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | (isResizable() ? SWT.V_SCROLL : SWT.NONE));
        text.setFont(JFaceResources.getDialogFont());
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        // The dark theme would otherwise paint it as the editor, from which it must stand out.
        text.setData("org.eclipse.e4.ui.css.disabled", true);
        text.setBackground(colour("popup"));
        text.setForeground(colour("popupText"));
    }

    @Override
    public void setInformation(String information) {
        text.setText(information);
        text.setStyleRange(new StyleRange(0, text.getLine(0).length(), null, null, SWT.BOLD));
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
        return super.computeSizeConstraints(COLUMNS, rows);
    }

    @Override
    public Point computeSizeHint() {
        Point unwrapped = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        Point most = getSizeConstraints();
        return most == null || unwrapped.x <= most.x
                ? unwrapped
                : getShell().computeSize(most.x - 2 * MARGIN, SWT.DEFAULT, true);
    }

    @Override
    public void setFocus() {
        super.setFocus();
        text.setFocus();
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return FOCUSED;
    }

    private static Color colour(String name) {
        return JFaceResources.getColorRegistry().get(Plugin.ID + ".colour." + name);
    }
}
