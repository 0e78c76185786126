package org.linkwork.ui.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.jface.text.IDocument;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.study.Study;

/**
 * What the text, the diagram and the views share of one open editor. Get it with
 * {@code editor.getAdapter(ModelSession.class)}, and use it on the UI thread only. It lasts as long as its editor.
 */
public interface ModelSession {
    IDocument document();

    /** Where the text lies on disk, and so where its imports are looked for. */
    Path file();

    /** The last finished check. Checks run off the UI thread, and a newer edit cancels an older check. */
    ModelState state();

    /** Whether {@link #state} is of the document, the overrides and the preview as they now stand. */
    boolean isUpToDate();

    /** The chosen model among {@link ModelState#shown}; empty when there is none. */
    Optional<Study> study();

    /** Whether {@link #study} is a last good one, kept while its text is broken. */
    boolean isStale();

    /** Chooses a model by name, and clears the input, selection and overrides. The caret chooses too. */
    void choose(String model);

    /** The main input in SI, which animation and plot cursors share. Empty means the start. */
    OptionalDouble input();

    void setInput(OptionalDouble input);

    /** The selected elements of the chosen model. The caret selects the element it stands in. */
    Set<Site> selection();

    /** Selects elements and shows the first in the text, without taking the focus. */
    void select(Set<Site> sites);

    /** Values that stand in for the chosen model's parameters, by name. They change no text. */
    Map<String, Quantity> overrides();

    /** Cheap to call at every move of a slider: a running check finishes, and then the latest values are taken. */
    void setOverrides(Map<String, Quantity> overrides);

    /**
     * Checks and shows the text as these edits would leave it, without changing the document. Cheap to call at every
     * move of a drag. An empty list ends the preview, as does any change of the document.
     */
    void preview(List<ReplaceRegion> edits);

    /** Whether the file may be changed. */
    boolean isEditable();

    /**
     * Changes the document as one step of undo. The edits must not overlap, and all refer to the present text.
     *
     * @return false, with nothing changed, if the file is read-only and stays so
     */
    boolean apply(List<ReplaceRegion> edits);

    /** The document's one history, in the workbench's operation history. */
    IUndoContext undoContext();

    void addListener(SessionListener listener);

    void removeListener(SessionListener listener);
}
