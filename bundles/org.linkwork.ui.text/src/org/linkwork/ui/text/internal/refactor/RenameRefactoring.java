package org.linkwork.ui.text.internal.refactor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.linkwork.dsl.ide.internal.FileEdits;
import org.linkwork.dsl.ide.internal.Interruptible;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.Renaming;
import org.linkwork.ui.text.internal.files.Encodings;
import org.linkwork.ui.text.internal.files.Models;
import org.linkwork.ui.text.internal.session.Edits;

/** A rename as one change of all its files, which one Undo takes back. */
final class RenameRefactoring extends Refactoring {
    private final Renaming renaming;
    private final IWorkbenchPage page;
    private String newName;
    private List<FileEdits> plan = List.of();

    RenameRefactoring(Renaming renaming, IWorkbenchPage page) {
        this.renaming = renaming;
        this.page = page;
        newName = renaming.name();
    }

    String oldName() {
        return renaming.name();
    }

    RefactoringStatus setNewName(String name) {
        newName = name;
        return Renaming.objection(name)
                .map(RefactoringStatus::createFatalErrorStatus)
                .orElseGet(RefactoringStatus::new);
    }

    @Override
    public String getName() {
        return "Rename " + renaming.name() + " to " + newName;
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        try {
            return Interruptible.run(monitor::isCanceled, this::makePlan);
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
    }

    @Override
    public Change createChange(IProgressMonitor monitor) throws CoreException {
        CompositeChange all = new CompositeChange(getName());
        for (FileEdits edits : plan) {
            TextChange change = change(edits.file());
            if (!change.getCurrentContent(null).equals(edits.text())) {
                throw new CoreException(Status.error(edits.file() + " has changed on disk. Refresh it and try again."));
            }
            change.setEdit(Edits.tree(edits.edits()));
            all.add(change);
        }
        return all;
    }

    private RefactoringStatus makePlan() {
        try {
            plan = renaming.to(newName);
            RefactoringStatus status = new RefactoringStatus();
            plan.forEach(file -> file.unstorable()
                    .ifPresent(reason -> status.addWarning(reason + ". It has to be saved as UTF-8.")));
            return status;
        } catch (Refusal refusal) {
            return RefactoringStatus.createFatalErrorStatus(refusal.getMessage());
        }
    }

    /** A file outside the workspace is changed in an editor, and left for the user to save. */
    private TextChange change(Path file) throws CoreException {

        Optional<IFile> resource = Models.resource(file);
        if (resource.isPresent()) {
            Encodings.dropStale(resource.get());
            return new SavedChange(resource.get());
        }
        ITextEditor editor = page.getWorkbenchWindow().getShell().getDisplay().syncCall(() -> openBehind(file));
        return new DocumentChange(
                file.getFileName().toString(), editor.getDocumentProvider().getDocument(editor.getEditorInput()));
    }

    private ITextEditor openBehind(Path file) throws PartInitException {
        IEditorPart active = page.getActiveEditor();
        IEditorPart opened = Models.open(page, file);
        page.activate(active);
        return opened.getAdapter(ITextEditor.class);
    }
}
