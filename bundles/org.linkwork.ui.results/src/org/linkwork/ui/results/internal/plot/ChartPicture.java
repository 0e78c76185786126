package org.linkwork.ui.results.internal.plot;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.geometry.Vec2;

/**
 * A chart painted off-screen, with the place of its axes.
 *
 * @param size in points; the image has more pixels on a dense screen
 * @param area the part inside the axes, in points
 * @param data the values at the edges of that part
 */
record ChartPicture(ImageData image, Point size, Bounds area, Bounds data) {
    /** Needs no UI thread. {@code zoom} is the screen's, in percent. */
    static ChartPicture of(JFreeChart chart, Point size, int zoom) {
        int width = Math.max(1, size.x * zoom / 100);
        int height = Math.max(1, size.y * zoom / 100);
        ChartRenderingInfo layout = new ChartRenderingInfo(null);
        BufferedImage painted = chart.createBufferedImage(width, height, size.x, size.y, layout);
        ImageData image = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        image.setPixels(0, 0, width * height, painted.getRGB(0, 0, width, height, null, 0, width), 0);
        Rectangle2D area = layout.getPlotInfo().getDataArea();
        var across = chart.getXYPlot().getDomainAxis();
        var up = chart.getXYPlot().getRangeAxis();
        return new ChartPicture(
                image,
                size,
                new Bounds(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY()),
                new Bounds(across.getLowerBound(), up.getLowerBound(), across.getUpperBound(), up.getUpperBound()));
    }

    Vec2 toPixel(Vec2 value) {
        return new Vec2(
                area.minX() + (value.x() - data.minX()) / data.width() * area.width(),
                area.maxY() - (value.y() - data.minY()) / data.height() * area.height());
    }

    Image toImage(Display display) {
        ImageDataProvider scaled = zoom -> {
            int width = Math.max(1, size.x * zoom / 100);
            return width == image.width ? image : image.scaledTo(width, Math.max(1, size.y * zoom / 100));
        };
        return new Image(display, scaled);
    }
}
