package org.linkwork.workbench.internal;

import java.io.File;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchWindow;
import org.linkwork.ui.results.internal.Actions;

/** The pages of the manual, which lie beside the examples. */
final class Manual {
    private Manual() {}

    static Optional<MenuManager> menu(IWorkbenchWindow window) {
        return Examples.source()
                .map(examples -> examples.resolveSibling("docs").toFile().listFiles((in, name) -> name.endsWith(".md")))
                .map(pages -> menu(window, pages));
    }

    private static MenuManager menu(IWorkbenchWindow window, File[] pages) {
        MenuManager menu = new MenuManager("&Manual", "manual");
        Stream.of(pages)
                .sorted()
                .forEach(page ->
                        menu.add(Actions.of(title(page), () -> Editors.open(window.getActivePage(), page.toPath()))));
        return menu;
    }

    private static String title(File page) {
        String words = page.getName().replaceFirst("\\.md$", "").replace('-', ' ');
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
