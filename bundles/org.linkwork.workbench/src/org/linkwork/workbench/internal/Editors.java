package org.linkwork.workbench.internal;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.linkwork.ui.text.internal.files.Models;

/** Opens files, and tells the user when that fails. */
public final class Editors {
    private Editors() {}

    /** The file may lie inside or outside the workspace. */
    public static void open(IWorkbenchPage page, Path file) {
        try {
            Models.open(page, file);
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    /** Shows the file in the explorer too. */
    public static void reveal(IWorkbenchPage page, IFile file) {
        BasicNewResourceWizard.selectAndReveal(file, page.getWorkbenchWindow());
        open(page, file.getLocation().toPath());
    }
}
