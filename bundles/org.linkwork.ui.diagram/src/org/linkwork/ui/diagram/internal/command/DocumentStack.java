package org.linkwork.ui.diagram.internal.command;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.linkwork.ui.text.ModelSession;

/** GEF's command stack over the document's history, so that typing and drawing are undone in the order they came. */
public final class DocumentStack extends CommandStack {
    private final ModelSession session;

    public DocumentStack(ModelSession session) {
        this.session = session;
    }

    @Override
    public void execute(Command command) {
        if (command != null && command.canExecute()) {
            command.execute();
        }
    }

    @Override
    public boolean canUndo() {
        return history().undoable();
    }

    @Override
    public boolean canRedo() {
        return history().redoable();
    }

    @Override
    public void undo() {
        try {
            history().undo();
        } catch (ExecutionException failure) {
            ILog.of(getClass()).error("The change could not be undone", failure);
        }
    }

    @Override
    public void redo() {
        try {
            history().redo();
        } catch (ExecutionException failure) {
            ILog.of(getClass()).error("The change could not be redone", failure);
        }
    }

    private IDocumentUndoManager history() {
        return DocumentUndoManagerRegistry.getDocumentUndoManager(session.document());
    }
}
