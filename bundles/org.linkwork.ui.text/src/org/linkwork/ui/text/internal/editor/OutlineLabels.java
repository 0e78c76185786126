package org.linkwork.ui.text.internal.editor;

import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.linkwork.dsl.ide.internal.OutlineNode;
import org.linkwork.ui.text.internal.Plugin;

/** A node's name, with its detail in a quieter colour. */
public final class OutlineLabels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
        OutlineNode node = (OutlineNode) element;
        return new StyledString(node.name()).append("  " + node.detail(), StyledString.DECORATIONS_STYLER);
    }

    @Override
    public String getText(Object element) {
        return getStyledText(element).getString();
    }

    @Override
    public Image getImage(Object element) {
        return Plugin.icon(((OutlineNode) element).sort());
    }
}
