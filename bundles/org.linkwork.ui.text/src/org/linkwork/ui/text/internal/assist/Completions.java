package org.linkwork.ui.text.internal.assist;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContentAssistProcessorExtension;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.ui.text.internal.session.EditorSession;

/** Content assist. The assistant asks off the UI thread. */
public final class Completions implements IContentAssistProcessor, IContentAssistProcessorExtension {
    private final EditorSession session;

    public Completions(EditorSession session) {
        this.session = session;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return EditorServices.get().proposals(session.snapshot(), offset).stream()
                .map(entry -> new Proposal(entry, offset - entry.getPrefix().length()))
                .toArray(ICompletionProposal[]::new);
    }

    /** A dot opens the list after a name, but not inside a number or a comment. */
    @Override
    public boolean isCompletionProposalAutoActivation(char typed, ITextViewer viewer, int offset) {
        return typed == '.' && EditorServices.endsName(session.snapshot().text(), offset);
    }

    @Override
    public boolean isContextInformationAutoActivation(char typed, ITextViewer viewer, int offset) {
        return false;
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
