package org.linkwork.workbench.internal;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard that has the command's id. The platform's own commands would label the menu items themselves. */
public final class WizardHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        try {
            dialog(event.getCommand().getId(), HandlerUtil.getCurrentStructuredSelection(event))
                    .open();
        } catch (CoreException failure) {
            throw new ExecutionException(failure.getMessage(), failure);
        }
        return null;
    }

    static WizardDialog dialog(String id, IStructuredSelection selection) throws CoreException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWizard wizard = Stream.of(
                        workbench.getNewWizardRegistry(),
                        workbench.getImportWizardRegistry(),
                        workbench.getExportWizardRegistry())
                .flatMap(registry -> Stream.ofNullable(registry.findWizard(id)))
                .findFirst()
                .orElseThrow()
                .createWizard();
        wizard.init(workbench, selection);
        return new WizardDialog(workbench.getModalDialogShellProvider().getShell(), wizard);
    }
}
