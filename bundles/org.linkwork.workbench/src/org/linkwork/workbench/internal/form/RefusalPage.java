package org.linkwork.workbench.internal.form;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;

/** Says why a wizard has nothing to work on. */
public final class RefusalPage extends FormPage {
    private final String reason;

    public RefusalPage(String title, String reason) {
        super(title, reason);
        this.reason = reason;
    }

    @Override
    protected void fill(Composite grid) {
        // The reason in the banner is all there is to show.
    }

    @Override
    protected Optional<String> problem() {
        return Optional.of(reason);
    }
}
