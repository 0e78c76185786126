package org.linkwork.ui.text;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.linkwork.ui.text.internal.Plugin;
import org.linkwork.ui.text.internal.assist.SourceActions;
import org.linkwork.ui.text.internal.editor.Decorations;
import org.linkwork.ui.text.internal.editor.OutlinePage;
import org.linkwork.ui.text.internal.editor.Preferences;
import org.linkwork.ui.text.internal.editor.ViewerConfiguration;
import org.linkwork.ui.text.internal.files.ModelDocuments;
import org.linkwork.ui.text.internal.session.EditorSession;

/**
 * The editor of .mech text. To show something beside the text, override {@link #createPartControl}, hand the super
 * method one part of the area, and follow {@link #session}.
 */
public class MechTextEditor extends TextEditor {
    public static final String ID = Plugin.ID + ".editor";

    private final EditorSession session = new EditorSession(this);
    private final SourceActions actions = new SourceActions(this, session);
    private OutlinePage outline;

    public MechTextEditor() {
        IPreferenceStore preferences = Preferences.store();
        setPreferenceStore(preferences);
        setDocumentProvider(ModelDocuments.INSTANCE);
        setSourceViewerConfiguration(new ViewerConfiguration(preferences, session));
    }

    /** It has a document once the editor has its input, and starts checking once the text is on screen. */
    public final ModelSession session() {
        return session;
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
        new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors()).install();
        viewer.doOperation(ProjectionViewer.TOGGLE);
        Decorations.install(viewer, session);
        session.start(viewer);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == ModelSession.class) {
            return type.cast(session);
        }
        if (type == IContentOutlinePage.class) {
            if (outline == null || outline.isClosed()) {
                outline = new OutlinePage(session);
            }
            return type.cast(outline);
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        session.dispose();
        super.dispose();
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        session.inputChanged();
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {Plugin.ID + ".context"});
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        fAnnotationAccess = getAnnotationAccess();
        fOverviewRuler = createOverviewRuler(getSharedColors());
        ISourceViewer viewer = new ProjectionViewer(parent, ruler, fOverviewRuler, isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        support.setCharacterPairMatcher(new DefaultCharacterPairMatcher(
                "(){}[]".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true));
        support.setMatchingCharacterPainterPreferenceKeys(Preferences.MATCH_BRACKETS, Preferences.BRACKET_COLOUR);
        super.configureSourceViewerDecorationSupport(support);
    }

    @Override
    protected void createActions() {
        super.createActions();
        actions.register();
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        super.editorContextMenuAboutToShow(menu);
        actions.fill(menu);
    }
}
