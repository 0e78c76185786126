package org.linkwork.ui.text.internal.assist;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.Fix;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Texts;
import org.linkwork.ui.text.internal.Plugin;
import org.linkwork.ui.text.internal.editor.ProblemAnnotation;
import org.linkwork.ui.text.internal.session.EditorSession;

/** Ctrl+1: the fixes for the problems at the caret or, failing those, on its line. */
public final class QuickFixes implements IQuickAssistProcessor {
    private final EditorSession session;

    public QuickFixes(EditorSession session) {
        this.session = session;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Snapshot snapshot = session.snapshot();
        int caret = context.getOffset();
        return Waiting.on("Looking for fixes", () -> fixes(snapshot, caret)).orElse(List.of()).stream()
                .map(fix -> new FixProposal(session, snapshot, fix))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof ProblemAnnotation;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private static List<Fix> fixes(Snapshot snapshot, int caret) {
        List<Fix> atCaret = EditorServices.get().fixes(snapshot, caret, caret);
        String text = snapshot.text();
        return atCaret.isEmpty()
                ? EditorServices.get().fixes(snapshot, Texts.lineStart(text, caret), Texts.lineEnd(text, caret))
                : atCaret;
    }

    private record FixProposal(EditorSession session, Snapshot snapshot, Fix fix) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            if (snapshot.text().equals(document.get())) {
                session.apply(fix.edits());
            }
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getAdditionalProposalInfo() {
            return fix.label() + "\n\n" + fix.preview(snapshot.text());
        }

        @Override
        public String getDisplayString() {
            return fix.label();
        }

        @Override
        public Image getImage() {
            return Plugin.icon("fix");
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }
}
