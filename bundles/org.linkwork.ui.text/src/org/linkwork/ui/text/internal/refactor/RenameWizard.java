package org.linkwork.ui.text.internal.refactor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.Renaming;
import org.linkwork.ui.text.internal.session.EditorSession;

/** Asks for the new name, and can show the changes before they are made. */
public final class RenameWizard extends RefactoringWizard {
    private static final String TITLE = "Rename";

    private final RenameRefactoring refactoring;

    private RenameWizard(RenameRefactoring refactoring) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.refactoring = refactoring;
        setDefaultPageTitle(TITLE);
    }

    public static void open(EditorSession session, int offset) throws Refusal {
        Renaming renaming = EditorServices.get().renaming(session.freshSnapshot(), offset);
        RenameWizard wizard = new RenameWizard(new RenameRefactoring(renaming, session.page()));
        try {
            new RefactoringWizardOpenOperation(wizard)
                    .run(session.editor().getSite().getShell(), TITLE);
        } catch (InterruptedException cancelled) {
            throw new Refusal("The rename was cancelled.");
        }
    }

    @Override
    protected void addUserInputPages() {
        addPage(new NamePage());
    }

    private final class NamePage extends UserInputWizardPage {
        NamePage() {
            super(TITLE);
        }

        @Override
        public void createControl(Composite parent) {
            Composite area = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
            new Label(area, SWT.NONE).setText("New &name:");
            Text name = new Text(area, SWT.BORDER);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
            name.setText(refactoring.oldName());
            name.selectAll();
            name.addModifyListener(event -> {
                setPageComplete(refactoring.setNewName(name.getText().strip()));
                if (name.getText().strip().equals(refactoring.oldName())) {
                    setPageComplete(false);
                }
            });
            setPageComplete(false);
            setControl(area);
            name.setFocus();
        }
    }
}
