package org.linkwork.ui.text.internal.assist;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.linkwork.dsl.ide.internal.Description;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.Texts;
import org.linkwork.ui.text.internal.editor.ProblemAnnotation;
import org.linkwork.ui.text.internal.session.EditorSession;

/** Shows the problems under the pointer, and then what is written there. A hover is asked for off the UI thread, and F2 on it. */
public final class Hovers
        implements ITextHover,
                ITextHoverExtension,
                ITextHoverExtension2,
                IInformationProvider,
                IInformationProviderExtension {
    private final EditorSession session;

    public Hovers(EditorSession session) {
        this.session = session;
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        var word = Texts.word(session.snapshot().text(), offset);
        return new Region(word.getOffset(), word.getLength());
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        List<String> parts = problems(((ISourceViewer) viewer).getAnnotationModel(), region);
        EditorServices.get()
                .describe(session.snapshot(), region.getOffset())
                .map(Description::plain)
                .ifPresent(parts::add);
        return parts.isEmpty() ? null : String.join("\n\n", parts);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return TitledText.TALL;
    }

    @Override
    public IRegion getSubject(ITextViewer viewer, int offset) {
        IRegion word = getHoverRegion(viewer, offset);
        return word.getLength() == 0 && offset > 0 ? getHoverRegion(viewer, offset - 1) : word;
    }

    @Override
    public String getInformation2(ITextViewer viewer, IRegion subject) {
        return Waiting.on("Working out values", () -> getHoverInfo2(viewer, subject))
                .orElse(null);
    }

    @Override
    @Deprecated
    public String getInformation(ITextViewer viewer, IRegion subject) {
        return getInformation2(viewer, subject);
    }

    private static List<String> problems(IAnnotationModel model, IRegion region) {
        List<String> found = new ArrayList<>();
        if (model != null) {
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                Position place = annotation instanceof ProblemAnnotation ? model.getPosition(annotation) : null;
                if (place != null && place.overlapsWith(region.getOffset(), region.getLength())) {
                    found.add(annotation.getText());
                }
            });
        }
        return found;
    }
}
