package org.linkwork.ui.diagram.internal.figure;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.paint.Viewport;
import org.linkwork.core.scene.Ink;
import org.linkwork.ui.diagram.internal.model.Caption;
import org.linkwork.ui.diagram.internal.model.Grid;
import org.linkwork.ui.diagram.internal.paint.Colours;

/** Paints what belongs to the sheet and not to the model. */
record Paper(Graphics graphics, Colours colours, Viewport view) {
    private static final int LINES_A_BLOCK = 5;
    private static final int INSET = 8;
    private static final int TICK = 4;

    void grid(Grid grid) {
        Vec2 low = view.toWorld(new Vec2(0, view.height())).times(1 / grid.step());
        Vec2 high = view.toWorld(new Vec2(view.width(), 0)).times(1 / grid.step());
        for (long line = (long) Math.ceil(low.x()); line <= high.x(); line++) {
            rule(
                    line,
                    new Rectangle(
                            (int) view.toPage(new Vec2(line * grid.step(), 0)).x(), 0, 1, (int) view.height()));
        }
        for (long line = (long) Math.ceil(low.y()); line <= high.y(); line++) {
            rule(
                    line,
                    new Rectangle(
                            0,
                            (int) view.toPage(new Vec2(0, line * grid.step())).y(),
                            (int) view.width(),
                            1));
        }
    }

    void scaleBar(Grid grid) {
        double length = LINES_A_BLOCK * grid.step();
        int right = INSET + (int) Math.round(length * view.scale());
        int base = (int) view.height() - INSET;
        graphics.setForegroundColor(colours.ink(Ink.FRAME));
        graphics.drawPolyline(new int[] {INSET, base - TICK, INSET, base, right, base, right, base - TICK});
        graphics.drawString(
                grid.unit().format(length),
                right + TICK,
                base + TICK - graphics.getFontMetrics().getHeight());
    }

    void caption(Caption caption, Ink tone) {
        int below = paragraph(caption.advice(), colours.wash(tone, 1), TICK);
        paragraph(caption.trouble(), colours.wash(Ink.FAULT, 1), below);
    }

    private void rule(long line, Rectangle stroke) {
        graphics.setBackgroundColor(
                colours.wash(Ink.CONSTRUCTION, line == 0 ? 0.4 : line % LINES_A_BLOCK == 0 ? 0.18 : 0.08));
        graphics.fillRectangle(stroke);
    }

    /** Returns where the next one starts. */
    private int paragraph(String text, Color colour, int top) {
        if (text.isEmpty()) {
            return top;
        }
        TextLayout layout = new TextLayout(Display.getCurrent());
        try {
            layout.setFont(graphics.getFont());
            layout.setText(text);
            layout.setWidth(Math.max(1, (int) view.width() - 2 * INSET));
            graphics.setBackgroundColor(colours.paper());
            for (int line = 0; line < layout.getLineCount(); line++) {
                graphics.fillRectangle(new Rectangle(layout.getLineBounds(line)).translate(INSET, top));
            }
            graphics.setForegroundColor(colour);
            graphics.drawTextLayout(layout, INSET, top);
            return top + layout.getBounds().height;
        } finally {
            layout.dispose();
        }
    }
}
