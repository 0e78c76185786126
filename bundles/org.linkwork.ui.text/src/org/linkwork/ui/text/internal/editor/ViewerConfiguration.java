package org.linkwork.ui.text.internal.editor;

import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.URLHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.linkwork.ui.text.internal.assist.Completions;
import org.linkwork.ui.text.internal.assist.Hovers;
import org.linkwork.ui.text.internal.assist.Hyperlinks;
import org.linkwork.ui.text.internal.assist.QuickFixes;
import org.linkwork.ui.text.internal.assist.TitledText;
import org.linkwork.ui.text.internal.session.EditorSession;

/** Plugs the language's services into a source viewer. */
public final class ViewerConfiguration extends TextSourceViewerConfiguration {
    private final EditorSession session;

    public ViewerConfiguration(IPreferenceStore preferences, EditorSession session) {
        super(preferences);
        this.session = session;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        Colouring colouring = new Colouring(viewer, session);
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant(true);
        assistant.setContentAssistProcessor(new Completions(session), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(TitledText.SHORT);
        assistant.enableAutoActivation(true);
        assistant.setAutoActivationDelay(0);
        assistant.enableColoredLabels(true);
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new QuickFixes(session));
        assistant.setInformationControlCreator(TitledText.SHORT);
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new Hovers(session);
    }

    @Override
    public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
        InformationPresenter presenter = new InformationPresenter(TitledText.FOCUSED);
        presenter.setInformationProvider(new Hovers(session), IDocument.DEFAULT_CONTENT_TYPE);
        presenter.setSizeConstraints(80, 24, false, true);
        return presenter;
    }

    @Override
    public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
        return new RulerHover(false);
    }

    @Override
    public IAnnotationHover getOverviewRulerAnnotationHover(ISourceViewer viewer) {
        return new RulerHover(true);
    }

    /** Plain text, where the platform's would read a message as HTML. */
    @Override
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return parent -> new DefaultInformationControl(parent, (String) null, null);
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return new IHyperlinkDetector[] {new Hyperlinks(session), new URLHyperlinkDetector()};
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
        return new IAutoEditStrategy[] {new AutoIndent(), new AutoClose("(", ")"), new AutoClose("[", "]")};
    }

    @Override
    public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {"//", ""};
    }

    /** The session does the checking, and spelling is not checked. */
    @Override
    public IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }
}
