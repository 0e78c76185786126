package org.linkwork.export.internal.chart;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** A chart as an SVG document. */
public final class ChartSvg {
    private ChartSvg() {}

    /** A chart measures its text, which a bare server may be unable to do. */
    public static boolean hasFonts() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 1).getStringBounds("x", new FontRenderContext(null, true, true));
            return true;
        } catch (RuntimeException | InternalError | LinkageError missing) {
            return false;
        }
    }

    public static String of(JFreeChart chart, int width, int height) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(3);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            chart.draw(graphics, new Rectangle(width, height));
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            root.setAttribute("width", Integer.toString(width));
            root.setAttribute("height", Integer.toString(height));
            StringWriter out = new StringWriter();
            graphics.stream(root, out, false, true);
            // Java's logical font names mean nothing to a browser.
            return out.toString().replace("&apos;Dialog&apos;", "sans-serif").replace("'Dialog'", "sans-serif");
        } catch (ParserConfigurationException | SVGGraphics2DIOException e) {
            throw new IllegalStateException(e);
        }
    }
}
