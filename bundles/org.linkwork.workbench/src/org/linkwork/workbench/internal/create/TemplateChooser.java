package org.linkwork.workbench.internal.create;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.linkwork.core.io.FileErrors;

/** The templates in their groups, beside the text of the chosen one. */
final class TemplateChooser {
    private final Map<TreeItem, Template> templates = new HashMap<>();
    private final Tree tree;
    private final Label summary;
    private final Text preview;
    private final Runnable listener;
    private Template chosen = Template.EMPTY;

    /** Fills a row of three columns. The listener hears when the user chooses. */
    TemplateChooser(Composite grid, Runnable listener) {
        this.listener = listener;
        SashForm sides = new SashForm(grid, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(760, 320)
                .applyTo(sides);
        tree = new Tree(sides, SWT.BORDER | SWT.SINGLE);
        Composite right = new Composite(sides, SWT.NONE);
        GridLayoutFactory.fillDefaults().extendedMargins(6, 0, 0, 0).applyTo(right);
        summary = new Label(right, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
        preview = new Text(right, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        preview.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(preview);
        sides.setWeights(1, 2);

        tree.setSelection(add(Template.ofKinds(), 0).getItem(0));
        tree.addListener(SWT.Selection, event -> choose(templates.getOrDefault(event.item, chosen)));
        show();
        loadStandardPackage(tree.getDisplay());
    }

    Template chosen() {
        return chosen;
    }

    private void choose(Template template) {
        chosen = template;
        show();
        listener.run();
    }

    private void show() {
        summary.setText(LegacyActionTools.escapeMnemonics(chosen.summary().replace('\n', ' ')));
        preview.setText(chosen.text());
        summary.requestLayout();
    }

    private TreeItem add(List<Template> group, int index) {
        TreeItem parent = new TreeItem(tree, SWT.NONE, index);
        parent.setText(group.get(0).group());
        for (Template template : group) {
            TreeItem item = new TreeItem(parent, SWT.NONE);
            item.setText(template.title());
            templates.put(item, template);
        }
        parent.setExpanded(index == 0);
        return parent;
    }

    private void loadStandardPackage(Display display) {
        Job job = Job.create("Reading the standard package", monitor -> {
            try {
                List<Template> uses = Template.ofStandardPackage();
                display.asyncExec(() -> {
                    if (!tree.isDisposed()) {
                        // Above the long list of kinds, and shut, so that both groups are in sight.
                        add(uses, 0).setExpanded(false);
                        tree.setTopItem(tree.getItem(0));
                    }
                });
                return Status.OK_STATUS;
            } catch (IOException failure) {
                return Status.error("The standard package cannot be read: " + FileErrors.cause(failure));
            }
        });
        job.schedule();
    }
}
