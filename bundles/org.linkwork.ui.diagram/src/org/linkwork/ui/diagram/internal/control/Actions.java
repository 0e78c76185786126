package org.linkwork.ui.diagram.internal.control;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.linkwork.ui.diagram.internal.Icons;

/** Menu items and buttons that run a method. */
public final class Actions {
    private Actions() {}

    public static IAction plain(String label, boolean isEnabled, Runnable work) {
        IAction action = of(label, IAction.AS_PUSH_BUTTON, work);
        action.setEnabled(isEnabled);
        return action;
    }

    static IAction button(String label, String icon, Runnable work) {
        IAction action = of(label, IAction.AS_PUSH_BUTTON, work);
        action.setImageDescriptor(Icons.named(icon));
        return action;
    }

    static IAction check(String label, boolean isChecked, Runnable toggle) {
        IAction action = of(label, IAction.AS_CHECK_BOX, toggle);
        action.setChecked(isChecked);
        return action;
    }

    private static IAction of(String label, int style, Runnable work) {
        return new Action(label, style) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
