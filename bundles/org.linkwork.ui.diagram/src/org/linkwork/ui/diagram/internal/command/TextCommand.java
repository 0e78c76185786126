package org.linkwork.ui.diagram.internal.command;

import java.util.List;
import java.util.Set;
import org.eclipse.gef.commands.Command;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.diagram.DiagramEdit;
import org.linkwork.dsl.ide.internal.diagram.ModelText;
import org.linkwork.dsl.ide.internal.diagram.Rename;
import org.linkwork.ui.diagram.internal.model.Diagram;

/** A command of the diagram. It is one step of the document's history, which is also where it is undone. */
public final class TextCommand extends Command {
    private final Diagram diagram;
    private final DiagramEdit edit;
    private boolean isDone;

    public TextCommand(Diagram diagram, String label, DiagramEdit edit) {
        super(label);
        this.diagram = diagram;
        this.edit = edit;
    }

    /** Whether the text was changed. If it was refused, the diagram says why. */
    public boolean isDone() {
        return isDone;
    }

    @Override
    public void execute() {
        try {
            ModelText model = diagram.text();
            List<ReplaceRegion> edits = Planning.edits(edit, model);
            isDone = !edits.isEmpty()
                    && model.text().equals(diagram.session().document().get())
                    && diagram.session().apply(edits);
            if (isDone && edit instanceof Rename rename) {
                diagram.session().select(Set.of(rename.renamed()));
            }
            diagram.say(isDone || edits.isEmpty() ? "" : "Not changed: the file is read-only, or has changed on disk.");
        } catch (Refusal refusal) {
            diagram.say(refusal.getMessage());
        }
    }

    @Override
    public boolean canUndo() {
        return isDone;
    }

    @Override
    public void undo() {
        new DocumentStack(diagram.session()).undo();
    }

    @Override
    public void redo() {
        new DocumentStack(diagram.session()).redo();
    }
}
