package org.linkwork.ui.text.internal.assist;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.linkwork.dsl.ide.internal.Sort;
import org.linkwork.dsl.ide.internal.Texts;
import org.linkwork.ui.text.internal.Plugin;

/** One completion. Tab then steps through the parts that are left to fill in. */
final class Proposal implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final ContentAssistEntry entry;
    private final int start;
    private Point selection;

    Proposal(ContentAssistEntry entry, int start) {
        this.entry = entry;
        this.start = start;
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        Point selected = viewer.getSelectedRange();
        replace(viewer.getDocument(), Math.max(offset, selected.x + selected.y));
        if (!entry.getEditPositions().isEmpty()) {
            enterLinkedMode(viewer);
        }
    }

    @Override
    public void apply(IDocument document) {
        replace(document, start + entry.getPrefix().length());
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            return offset >= start && Texts.matches(entry.getLabel(), document.get(start, offset - start));
        } catch (BadLocationException outside) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getAdditionalProposalInfo() {
        return entry.getDocumentation();
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(entry.getLabel()).append("  " + entry.getDescription(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage() {
        return Plugin.icon((Sort) entry.getSource());
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // The list alone shows which proposal is selected.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // See selected.
    }

    private void replace(IDocument document, int end) {
        try {
            document.replace(start, end - start, entry.getProposal());
            selection = new Point(start + entry.getProposal().length(), 0);
        } catch (BadLocationException outside) {
            Plugin.log("Cannot complete", outside);
        }
    }

    private void enterLinkedMode(ITextViewer viewer) {
        try {
            LinkedModeModel model = new LinkedModeModel();
            for (TextRegion part : entry.getEditPositions()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(viewer.getDocument(), part.getOffset(), part.getLength()));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
            mode.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
            mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
            mode.enter();
            selection = new Point(
                    mode.getSelectedRegion().getOffset(),
                    mode.getSelectedRegion().getLength());
        } catch (BadLocationException outside) {
            Plugin.log("Cannot complete", outside);
        }
    }
}
