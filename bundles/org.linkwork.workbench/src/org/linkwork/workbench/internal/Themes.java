package org.linkwork.workbench.internal;

import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.linkwork.ui.text.internal.menu.Actions;

/** Switches between the platform's light and dark themes. The theme engine has no public API. */
@SuppressWarnings("restriction")
final class Themes {
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private Themes() {}

    static MenuManager menu(IWorkbenchWindow window) {
        MenuManager menu = new MenuManager("&Theme", "theme");
        menu.add(Actions.of("&Light", () -> choose(window, LIGHT)));
        menu.add(Actions.of("&Dark", () -> choose(window, DARK)));
        return menu;
    }

    /** The choice is kept for later starts. There is no engine while theming is turned off in the preferences. */
    private static void choose(IWorkbenchWindow window, String theme) {
        IThemeEngine engine = window.getService(IThemeEngine.class);
        if (engine == null) {
            MessageDialog.openInformation(
                    window.getShell(), "Theme", "Turn theming on first, under Preferences > General > Appearance.");
        } else {
            engine.setTheme(theme, true);
        }
    }
}
