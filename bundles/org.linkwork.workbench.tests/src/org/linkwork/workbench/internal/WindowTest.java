package org.linkwork.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class WindowTest {
    private final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];

    @Test
    void isTitledLinkwork() {
        assertTrue(
                window.getShell().getText().endsWith("Linkwork"),
                window.getShell().getText());
    }

    @Test
    void opensInTheMechanismPerspective() {
        assertEquals(
                MechanismPerspective.ID, window.getActivePage().getPerspective().getId());
    }
}
