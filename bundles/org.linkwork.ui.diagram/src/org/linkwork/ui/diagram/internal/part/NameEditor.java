package org.linkwork.ui.diagram.internal.part;

import org.eclipse.gef.tools.DirectEditManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.linkwork.core.geometry.Vec2;

/** The field in which an element is renamed where it is drawn. */
final class NameEditor extends DirectEditManager {
    private static final int LEAST_WIDTH = 90;

    private final String name;

    NameEditor(ElementPart part, String name) {
        super(
                part,
                TextCellEditor.class,
                editor -> place(editor.getControl(), part.figure().anchor()));
        this.name = name;
    }

    @Override
    protected void initCellEditor() {
        getCellEditor().setValue(name);
        getCellEditor().performSelectAll();
    }

    private static void place(Control field, Vec2 anchor) {
        var wanted = field.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        var room = field.getParent().getSize();
        int width = Math.max(LEAST_WIDTH, wanted.x);
        int left = Math.min((int) anchor.x() + wanted.y / 3, room.x - width);
        int top = Math.min((int) anchor.y(), room.y) - wanted.y;
        field.setBounds(Math.max(0, left), Math.max(0, top), width, wanted.y);
    }
}
