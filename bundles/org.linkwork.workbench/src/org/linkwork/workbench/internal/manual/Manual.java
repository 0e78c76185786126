package org.linkwork.workbench.internal.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.program.Program;
import org.linkwork.core.io.FileErrors;
import org.linkwork.ui.text.internal.menu.Actions;
import org.osgi.framework.FrameworkUtil;

/** Shows the manual in the user's web browser. */
public final class Manual {
    private Manual() {}

    /** Adds the ways into the manual of an installation, if it has one. */
    public static void fill(IMenuManager menu, Path home) {
        if (Files.isDirectory(home.resolve("docs"))) {
            menu.add(item("&Manual", home, ManualPages.CONTENTS));
            menu.add(item("&Tutorial", home, "docs/tutorial.md"));
            menu.add(item("Element &Reference", home, "docs/reference/README.md"));
        }
    }

    private static IAction item(String text, Path home, String source) {
        return Actions.of(text, () -> BusyIndicator.showWhile(null, () -> show(home, source)));
    }

    private static void show(Path home, String source) {
        Path site = Platform.getStateLocation(FrameworkUtil.getBundle(Manual.class))
                .toPath()
                .resolve("manual");
        ManualPages pages = new ManualPages(home.normalize(), site);
        Path page = pages.page(pages.home().resolve(source));
        try {
            pages.write();
            if (!Program.launch(page.toString())) {
                MessageDialog.openInformation(
                        null, "Manual", "No web browser could be started. The page is in this file:\n\n" + page);
            }
        } catch (IOException failure) {
            MessageDialog.openError(
                    null,
                    "Manual",
                    "Cannot write the manual's pages in " + site + ": " + FileErrors.cause(failure) + ".");
        }
    }
}
