package org.linkwork.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.ui.IWorkbenchWindow;

/** Opens the files that are dropped on the editor area. */
final class FileDrop extends DropTargetAdapter {
    private final IWorkbenchWindow window;

    FileDrop(IWorkbenchWindow window) {
        this.window = window;
    }

    @Override
    public void dragEnter(DropTargetEvent event) {
        // A move would have the file manager delete the original.
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
        if (event.data instanceof String[] names) {
            List<Path> files =
                    Stream.of(names).map(Path::of).filter(Files::isRegularFile).toList();
            event.display.asyncExec(() -> files.forEach(file -> Editors.open(window.getActivePage(), file)));
        }
    }
}
