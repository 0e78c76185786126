package org.linkwork.ui.results.internal.figure;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.linkwork.core.internal.paint.Palette;
import org.linkwork.core.internal.paint.Primitive;
import org.linkwork.ui.results.internal.ResultViews;

/** Draws a sketch with SWT. */
record Painter(GC gc, Palette palette) {
    void paint(List<Primitive> sketch) {
        gc.setAntialias(SWT.ON);
        for (Primitive primitive : sketch) {
            gc.setForeground(ResultViews.colour(palette.colour(primitive.pen().ink())));
            if (primitive instanceof Primitive.Text text) {
                Point size = gc.stringExtent(text.text());
                gc.drawString(
                        text.text(),
                        (int) text.centre().x() - size.x / 2,
                        (int) text.centre().y() - size.y / 2,
                        true);
            } else {
                Path path = outline(primitive);
                draw(path, primitive.pen());
                path.dispose();
            }
        }
    }

    private Path outline(Primitive primitive) {
        Path path = new Path(gc.getDevice());
        if (primitive instanceof Primitive.Round round) {
            float r = (float) round.radius();
            path.addArc((float) round.centre().x() - r, (float) round.centre().y() - r, 2 * r, 2 * r, 0, 360);
        } else if (primitive instanceof Primitive.Line line && !line.points().isEmpty()) {
            path.moveTo((float) line.points().get(0).x(), (float)
                    line.points().get(0).y());
            line.points().forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
            if (line.isClosed()) {
                path.close();
            }
        }
        return path;
    }

    private void draw(Path path, Primitive.Pen pen) {
        if (pen.fill() != Primitive.Fill.NONE) {
            gc.setBackground(
                    pen.fill() == Primitive.Fill.PAPER ? ResultViews.colour(palette.paper()) : gc.getForeground());
            gc.setAlpha(pen.fill() == Primitive.Fill.TINT ? (int) (255 * Palette.TINT_OPACITY) : 255);
            gc.fillPath(path);
            gc.setAlpha(255);
        }
        LineAttributes line = new LineAttributes((float) pen.width(), SWT.CAP_ROUND, SWT.JOIN_ROUND);
        line.style = pen.isDashed() ? SWT.LINE_DASH : SWT.LINE_SOLID;
        gc.setLineAttributes(line);
        gc.drawPath(path);
    }
}
