package org.linkwork.workbench.internal;

import static org.eclipse.ui.IWorkbenchActionConstants.CLOSE_EXT;
import static org.eclipse.ui.IWorkbenchActionConstants.CUT_EXT;
import static org.eclipse.ui.IWorkbenchActionConstants.FILE_END;
import static org.eclipse.ui.IWorkbenchActionConstants.FILE_START;
import static org.eclipse.ui.IWorkbenchActionConstants.FIND_EXT;
import static org.eclipse.ui.IWorkbenchActionConstants.GROUP_EDITOR;
import static org.eclipse.ui.IWorkbenchActionConstants.IMPORT_EXT;
import static org.eclipse.ui.IWorkbenchActionConstants.MB_ADDITIONS;
import static org.eclipse.ui.IWorkbenchActionConstants.M_EDIT;
import static org.eclipse.ui.IWorkbenchActionConstants.M_FILE;
import static org.eclipse.ui.IWorkbenchActionConstants.M_HELP;
import static org.eclipse.ui.IWorkbenchActionConstants.M_NAVIGATE;
import static org.eclipse.ui.IWorkbenchActionConstants.M_WINDOW;
import static org.eclipse.ui.IWorkbenchActionConstants.NAV_END;
import static org.eclipse.ui.IWorkbenchActionConstants.NEW_EXT;
import static org.eclipse.ui.IWorkbenchActionConstants.NEW_GROUP;
import static org.eclipse.ui.IWorkbenchActionConstants.OPEN_EXT;
import static org.eclipse.ui.IWorkbenchActionConstants.SAVE_EXT;
import static org.eclipse.ui.IWorkbenchActionConstants.SHOW_EXT;
import static org.eclipse.ui.IWorkbenchActionConstants.TOOLBAR_FILE;
import static org.eclipse.ui.IWorkbenchActionConstants.UNDO_EXT;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.linkwork.ui.text.internal.menu.Actions;
import org.linkwork.workbench.internal.manual.Manual;

/** The menu bar and the toolbar. The named groups are where the platform and plugin.xml files add their items. */
final class Menus extends ActionBarAdvisor {
    private final Map<ActionFactory, IAction> actions = new HashMap<>();
    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(file());
        bar.add(edit());
        bar.add(navigate());
        bar.add(menu("&Model", "model", "diagram", "design", MB_ADDITIONS));
        bar.add(new GroupMarker(MB_ADDITIONS));
        bar.add(window());
        bar.add(help());
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        IToolBarManager file = new ToolBarManager();
        file.add(new GroupMarker(NEW_GROUP));
        file.add(action(ActionFactory.SAVE));
        file.add(new GroupMarker(SAVE_EXT));

        bar.add(new ToolBarContributionItem(file, TOOLBAR_FILE));
        bar.add(new GroupMarker(MB_ADDITIONS));
        bar.add(new GroupMarker(GROUP_EDITOR));
    }

    private MenuManager file() {
        MenuManager menu = menu("&File", M_FILE, FILE_START, NEW_EXT);
        menu.add(new GroupMarker(OPEN_EXT));
        MenuManager recent = new MenuManager("Open Recen&t", "recent");
        recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
        menu.add(recent);
        group(menu, CLOSE_EXT, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(menu, SAVE_EXT, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL, ActionFactory.REVERT);
        group(menu, IMPORT_EXT);
        group(menu, MB_ADDITIONS);
        group(menu, FILE_END, ActionFactory.QUIT);
        // The explorer offers these in its own menu, and their keys need them registered.
        Stream.of(ActionFactory.RENAME, ActionFactory.MOVE, ActionFactory.REFRESH)
                .forEach(this::action);
        return menu;
    }

    private MenuManager edit() {
        MenuManager menu = new MenuManager("&Edit", M_EDIT);
        group(menu, UNDO_EXT, ActionFactory.UNDO, ActionFactory.REDO);
        group(menu, CUT_EXT, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        group(menu, "select", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
        group(menu, "search", ActionFactory.FIND);
        menu.add(new GroupMarker(FIND_EXT));
        group(menu, MB_ADDITIONS);
        return menu;
    }

    private MenuManager navigate() {
        MenuManager menu = menu("&Navigate", M_NAVIGATE, OPEN_EXT, OPEN_EXT + "2", SHOW_EXT);
        group(menu, "steps", ActionFactory.NEXT, ActionFactory.PREVIOUS);
        group(menu, MB_ADDITIONS);
        group(menu, NAV_END, ActionFactory.BACKWARD_HISTORY, ActionFactory.FORWARD_HISTORY);
        return menu;
    }

    private MenuManager window() {
        MenuManager menu = new MenuManager("&Window", M_WINDOW);
        MenuManager views = new MenuManager("Show &View", "showView");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        menu.add(views);
        action(ActionFactory.RESET_PERSPECTIVE).setText("&Reset Layout...");
        menu.add(action(ActionFactory.RESET_PERSPECTIVE));
        menu.add(new Separator());
        menu.add(Themes.menu(window));
        group(menu, MB_ADDITIONS, ActionFactory.PREFERENCES);
        return menu;
    }

    private MenuManager help() {
        MenuManager menu = new MenuManager("&Help", M_HELP);
        Examples.source().ifPresent(examples -> {
            Manual.fill(menu, examples.toAbsolutePath().getParent());
            menu.add(new Separator());
            menu.add(Actions.of("Restore Missing &Examples", Examples::restore));
        });
        group(menu, "group.assist");
        group(menu, MB_ADDITIONS, ActionFactory.ABOUT);
        return menu;
    }

    private MenuManager menu(String text, String id, String... groups) {
        MenuManager menu = new MenuManager(text, id);
        Stream.of(groups).forEach(name -> group(menu, name));
        return menu;
    }

    private void group(MenuManager menu, String name, ActionFactory... items) {
        menu.add(new Separator(name));
        Stream.of(items).map(this::action).forEach(menu::add);
    }

    private IAction action(ActionFactory factory) {
        return actions.computeIfAbsent(factory, absent -> {
            IAction action = factory.create(window);
            register(action);
            return action;
        });
    }
}
