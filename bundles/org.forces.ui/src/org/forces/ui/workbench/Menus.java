package org.forces.ui.workbench;

import java.util.List;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The main menu and tool bar: only what a datapath designer uses. Other bundles add to the named groups. */
final class Menus extends ActionBarAdvisor {
    private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow window) {
        List.of(
                        ActionFactory.CLOSE,
                        ActionFactory.CLOSE_ALL,
                        ActionFactory.SAVE,
                        ActionFactory.SAVE_AS,
                        ActionFactory.SAVE_ALL,
                        ActionFactory.QUIT,
                        ActionFactory.UNDO,
                        ActionFactory.REDO,
                        ActionFactory.CUT,
                        ActionFactory.COPY,
                        ActionFactory.PASTE,
                        ActionFactory.DELETE,
                        ActionFactory.SELECT_ALL,
                        ActionFactory.FIND,
                        ActionFactory.RESET_PERSPECTIVE,
                        ActionFactory.PREFERENCES,
                        ActionFactory.ABOUT)
                .forEach(factory -> register(factory.create(window)));
        action(ActionFactory.RESET_PERSPECTIVE).setText("&Reset Layout...");
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
        MenuManager file = menu(bar, "&File", IWorkbenchActionConstants.M_FILE);
        menu(file, "&New", "forces.new").add(ContributionItemFactory.NEW_WIZARD_SHORTLIST.create(window));
        file.add(new GroupMarker("forces.open"));
        group(file, "forces.close", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(file, "forces.save", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        group(file, ADDITIONS);
        group(file, "forces.quit", ActionFactory.QUIT);

        MenuManager edit = menu(bar, "&Edit", IWorkbenchActionConstants.M_EDIT);
        group(edit, "forces.undo", ActionFactory.UNDO, ActionFactory.REDO);
        group(edit, "forces.clipboard", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        group(edit, "forces.select", ActionFactory.DELETE, ActionFactory.SELECT_ALL, ActionFactory.FIND);
        edit.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
        group(edit, ADDITIONS);

        bar.add(new GroupMarker(ADDITIONS));

        MenuManager windows = menu(bar, "&Window", IWorkbenchActionConstants.M_WINDOW);
        menu(windows, "Show &View", "forces.views").add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        windows.add(action(ActionFactory.RESET_PERSPECTIVE));
        group(windows, ADDITIONS);
        group(windows, "forces.preferences", ActionFactory.PREFERENCES);

        MenuManager help = menu(bar, "&Help", IWorkbenchActionConstants.M_HELP);
        group(help, "forces.welcome");
        group(help, ADDITIONS);
        group(help, "forces.about", ActionFactory.ABOUT);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {

        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        for (String command : List.of(
                IWorkbenchCommandConstants.FILE_SAVE,
                IWorkbenchCommandConstants.EDIT_UNDO,
                IWorkbenchCommandConstants.EDIT_REDO)) {
            // Under IDs of our own, since the IDE's bundle hides the standard items in every perspective.
            IWorkbenchWindow window =
                    getActionBarConfigurer().getWindowConfigurer().getWindow();
            tools.add(new CommandContributionItem(
                    new CommandContributionItemParameter(window, "forces." + command, command, SWT.PUSH)));
        }
        bar.add(new ToolBarContributionItem(tools, "forces.edit"));
        bar.add(new GroupMarker(ADDITIONS));
        bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
    }

    private static MenuManager menu(IMenuManager parent, String text, String id) {
        MenuManager menu = new MenuManager(text, id);
        parent.add(menu);
        return menu;
    }

    private void group(MenuManager menu, String name, ActionFactory... actions) {
        menu.add(new Separator(name));
        for (ActionFactory each : actions) {
            menu.add(action(each));
        }
    }

    private IAction action(ActionFactory factory) {
        return getAction(factory.getId());
    }
}
