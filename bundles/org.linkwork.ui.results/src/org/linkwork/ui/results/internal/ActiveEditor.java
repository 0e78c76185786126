package org.linkwork.ui.results.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Tells whenever a page's active editor may have changed, or changed its title. */
public final class ActiveEditor implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Consumer<Optional<IEditorPart>> listener;

    public ActiveEditor(IWorkbenchPage page, Consumer<Optional<IEditorPart>> listener) {
        this.page = page;
        this.listener = listener;
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        listener.accept(Optional.ofNullable(page.getActiveEditor()));
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        listener.accept(Optional.ofNullable(page.getActiveEditor()).filter(editor -> editor != part.getPart(false)));
    }
}
