package org.linkwork.export.internal.chart;

import java.awt.BasicStroke;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;

/** The strokes of a chart's lines. */
final class Lines {
    static final BasicStroke SOLID = new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

    /** Lines nearer than this share of the chart's height look like one. */
    private static final double NEAR = 0.005;

    private Lines() {}

    /** A line that would hide earlier ones for most of its length is dashed. All lines share their x values. */
    static void dashThoseThatCover(XYPlot area) {
        XYDataset data = area.getDataset();
        double near = NEAR * area.getRangeAxis().getRange().getLength();
        for (int i = 1; i < data.getSeriesCount(); i++) {
            int line = i;
            long covered = IntStream.range(0, line)
                    .filter(earlier -> covers(data, line, earlier, near))
                    .count();
            if (covered > 0) {
                float[] dashes = {5f / covered, 4f + covered};
                area.getRenderer()
                        .setSeriesStroke(
                                line,
                                new BasicStroke(
                                        SOLID.getLineWidth(),
                                        BasicStroke.CAP_BUTT,
                                        BasicStroke.JOIN_ROUND,
                                        1,
                                        dashes,
                                        0));
            }
        }
    }

    private static boolean covers(XYDataset data, int line, int earlier, double near) {
        long shared = IntStream.range(0, data.getItemCount(line))
                .filter(i -> Math.abs(data.getYValue(line, i) - data.getYValue(earlier, i)) <= near)
                .count();
        return 2 * shared > data.getItemCount(line);
    }
}
