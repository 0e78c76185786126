package org.linkwork.ui.text.internal.session;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Checks an editor's text again when a file it reads has changed, on disk or in another editor. */
final class Dependencies {
    private static final Set<EditorSession> OPEN = new HashSet<>();

    private Dependencies() {}

    /** Files outside the workspace give no event, so they are looked at whenever the text gets the focus. */
    static void watch(EditorSession session, Control text) {
        Display display = text.getDisplay();
        Listener focused = event -> session.recheckIfDiskChanged();
        IResourceChangeListener saved = event -> {
            if (!display.isDisposed()) {
                display.asyncExec(session::recheckIfDiskChanged);
            }
        };
        OPEN.add(session);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(saved, IResourceChangeEvent.POST_CHANGE);
        text.addListener(SWT.FocusIn, focused);
        text.addDisposeListener(event -> {
            OPEN.remove(session);
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(saved);
            edited(session.file(), display);
        });
    }

    /** Waits for the present change to end, by when the file's buffer knows whether it is unsaved. */
    static void edited(Path file, Display display) {
        display.asyncExec(() -> OPEN.forEach(session -> session.recheckIfReads(file)));
    }
}
