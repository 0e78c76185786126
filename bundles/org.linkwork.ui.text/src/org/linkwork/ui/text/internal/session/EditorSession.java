package org.linkwork.ui.text.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.ide.internal.Outcome;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Texts;
import org.linkwork.ui.text.ModelState;
import org.linkwork.ui.text.SessionListener.Change;
import org.linkwork.ui.text.internal.files.Models;
import org.linkwork.ui.text.internal.files.WorkbenchProject;

/** Keeps the checks of one editor in step with its document. */
public final class EditorSession extends Choices implements IDocumentListener {
    /** Long enough to skip the keystrokes inside a burst, short enough to go unnoticed. */
    private static final long TYPING_PAUSE_MILLIS = 30;

    private final AbstractTextEditor editor;
    private final ListenerList<Consumer<Reading>> readers = new ListenerList<>();
    private CheckJob job;
    private CaretLink caret;
    private IDocument document;
    private Path file;
    private volatile Snapshot snapshot;
    private List<ReplaceRegion> preview = List.of();
    private Request asked;
    private Request answered;
    private ModelState state = ModelState.EMPTY;
    private List<Study> lastGood = List.of();
    private Reading reading;

    public EditorSession(AbstractTextEditor editor) {
        this.editor = editor;
    }

    public void inputChanged() {
        if (document != null) {
            document.removeDocumentListener(this);
        }
        file = Models.path(editor.getEditorInput());
        document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        document.addDocumentListener(this);
        restart(0);
    }

    public void start(SourceViewer viewer) {
        job = new CheckJob(viewer.getTextWidget().getDisplay(), this::receive);
        caret = new CaretLink(this, viewer);
        Dependencies.watch(this, viewer.getTextWidget());
        restart(0);
    }

    public void dispose() {
        if (job != null) {
            job.cancel();
            job = null;
        }
        if (document != null) {
            document.removeDocumentListener(this);
        }
    }

    /** The document as it now stands. Any thread may ask. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** The same with every other editor's text as it now stands, for work across files. */
    public Snapshot freshSnapshot() {
        return new Snapshot(file, document.get(), WorkbenchProject.withUnsaved());
    }

    /** The last reading, unless the document has changed since. */
    public Optional<Reading> reading() {
        return Optional.ofNullable(reading)
                .filter(last -> last.snapshot().text().equals(snapshot.text()));
    }

    /** The reader hears of each check of the document as it then stands. */
    public void addReader(Consumer<Reading> reader) {
        readers.add(reader);
    }

    public void removeReader(Consumer<Reading> reader) {
        readers.remove(reader);
    }

    public IWorkbenchPage page() {
        return editor.getSite().getPage();
    }

    public AbstractTextEditor editor() {
        return editor;
    }

    @Override
    public IDocument document() {
        return document;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public ModelState state() {
        return state;
    }

    @Override
    public boolean isUpToDate() {
        return asked != null && asked == answered;
    }

    @Override
    public Optional<Study> study() {
        return LastGood.named(state.shown(), model());
    }

    @Override
    public boolean isStale() {
        return study().isPresent() && LastGood.named(state.studies(), model()).isEmpty();
    }

    @Override
    public void select(Set<Site> sites) {
        if (setSelection(sites)) {
            caret.showSelection();
            fire(Set.of(Change.SELECTION));
        }
    }

    @Override
    public void preview(List<ReplaceRegion> edits) {
        if (!edits.isEmpty() || !preview.isEmpty()) {
            preview = List.copyOf(edits);
            recompute();
        }
    }

    @Override
    public boolean isEditable() {
        return editor.isEditable() && !editor.isEditorInputReadOnly();
    }

    @Override
    public boolean apply(List<ReplaceRegion> edits) {
        Snapshot before = snapshot;
        // Asking may reload a file that has changed on disk, and then the edits no longer fit.
        if (!editor.validateEditorInputState() || !before.text().equals(snapshot.text())) {
            return false;
        }
        Edits.applyAsOneStep(document, edits);
        return true;
    }

    @Override
    public IUndoContext undoContext() {
        return DocumentUndoManagerRegistry.getDocumentUndoManager(document).getUndoContext();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        // Only the result of a change matters.
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        preview = List.of();
        restart(TYPING_PAUSE_MILLIS);
        Dependencies.edited(file, editor.getSite().getShell().getDisplay());
    }

    void recheckIfReads(Path other) {
        if (!other.equals(file)
                && reading != null
                && reading.snapshot().stamps().files().contains(other)) {
            restart(TYPING_PAUSE_MILLIS);
        }
    }

    void recheckIfDiskChanged() {
        if (reading != null
                && reading.snapshot() == snapshot
                && !snapshot.stamps().areCurrent()) {
            restart(0);
        }
    }

    @Override
    void recompute() {
        if (job != null) {
            job.follow(ask());
        }
    }

    private void restart(long delayMillis) {
        snapshot = freshSnapshot();
        if (job != null) {
            job.restart(ask(), delayMillis);
        }
    }

    private Request ask() {
        Snapshot checked = preview.isEmpty() ? snapshot : snapshot.withText(Texts.apply(snapshot.text(), preview));
        asked = new Request(checked, model(), overrides(), !preview.isEmpty());
        return asked;
    }

    private void receive(CheckJob.Result result) {
        Request request = result.request();
        boolean isWanted = request.isPreview() ? !preview.isEmpty() : request.snapshot() == snapshot;
        if (job == null || !isWanted) {
            return;
        }
        answered = request;
        Set<Change> changes = takeState(request, result.outcome());
        if (result.reading() != null && (reading == null || reading.snapshot() != snapshot)) {
            reading = result.reading();
            readers.forEach(reader -> reader.accept(reading));
            changes.addAll(caret.afterCheck());
        }
        fire(changes);
    }

    private Set<Change> takeState(Request request, Outcome outcome) {
        lastGood = LastGood.shown(lastGood, outcome.studies(), outcome.declared(), outcome.isReadable());
        state = new ModelState(
                request.snapshot().text(), outcome.problems(), outcome.studies(), lastGood, request.isPreview());
        boolean isGone = study().isEmpty() && !outcome.declared().contains(model());
        String first = lastGood.isEmpty() ? "" : lastGood.get(0).name();
        Set<Change> changes = switchTo(isGone ? first : model());
        changes.add(Change.STATE);
        return changes;
    }
}
