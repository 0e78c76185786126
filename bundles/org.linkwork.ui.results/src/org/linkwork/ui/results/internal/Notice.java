package org.linkwork.ui.results.internal;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.PageBook;

/** Shows either a view's content or a sentence in its place. */
public final class Notice {
    private final PageBook book;
    private final Composite sheet;
    private final Label label;
    private final Composite content;

    public Notice(Composite parent) {
        book = new PageBook(parent, SWT.NONE);
        sheet = new Composite(book, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(sheet);
        label = new Label(sheet, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(label);
        content = new Composite(book, SWT.NONE);
        content.setLayout(new FillLayout());
        // GTK complains on the terminal of scroll bars that have no room.
        content.setSize(400, 200);
        content.setVisible(false);
        book.showPage(sheet);
    }

    public Composite content() {
        return content;
    }

    /** Empty while the content shows. */
    public String sentence() {
        return label.getText();
    }

    public void say(String sentence) {
        label.setText(LegacyActionTools.escapeMnemonics(sentence));
        book.showPage(sheet);
    }

    public void showContent() {
        if (!sentence().isEmpty()) {
            label.setText("");
            book.showPage(content);
        }
    }

    public void setFocus() {
        book.setFocus();
    }
}
