package org.linkwork.ui.text.internal.session;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.xtext.util.ReplaceRegion;

/** Applies the language's edits to a document. */
public final class Edits {
    private Edits() {}

    /** Insertions at one offset keep their order. */
    public static TextEdit tree(List<ReplaceRegion> edits) {
        TextEdit root = new MultiTextEdit();
        edits.stream()
                .sorted(Comparator.comparingInt(ReplaceRegion::getOffset))
                .forEach(edit -> root.addChild(new ReplaceEdit(edit.getOffset(), edit.getLength(), edit.getText())));
        return root;
    }

    static void applyAsOneStep(IDocument document, List<ReplaceRegion> edits) {
        TextEdit tree = tree(edits);
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        undo.beginCompoundChange();
        try {
            tree.apply(document, TextEdit.NONE);
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException("An edit lies outside the document", outside);
        } finally {
            undo.endCompoundChange();
        }
    }
}
