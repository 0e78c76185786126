package org.linkwork.ui.text.internal.assist;

import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** A pop-up of plain text whose first line is bold. Nothing in it is read as markup. */
public final class TitledText extends DefaultInformationControl {
    public static final IInformationControlCreator CREATOR = TitledText::new;

    private TitledText(Shell parent) {
        super(parent, (String) null, TitledText::present);
    }

    /** The form that takes the focus, where the text can be scrolled and copied. */
    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> new DefaultInformationControl(parent, (ToolBarManager) null, TitledText::present);
    }

    private static String present(Display display, String text, TextPresentation styles, int width, int height) {
        int title = text.indexOf('\n') < 0 ? text.length() : text.indexOf('\n');
        styles.addStyleRange(new StyleRange(0, title, null, null, SWT.BOLD));
        return text;
    }
}
