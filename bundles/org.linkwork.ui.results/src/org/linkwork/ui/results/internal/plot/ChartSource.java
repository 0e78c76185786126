package org.linkwork.ui.results.internal.plot;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.linkwork.core.internal.paint.Palette;
import org.linkwork.export.CsvRows;
import org.linkwork.export.internal.chart.ChartSvg;

/**
 * What a chart shows.
 *
 * @param name a stem for file names
 * @param chart makes a fresh chart in the colours given, on any thread
 */
public record ChartSource(String name, Function<Palette, JFreeChart> chart, Numbers numbers) {
    /** Writes the numbers behind the chart, in SI. */
    @FunctionalInterface
    public interface Numbers {
        void write(CsvRows csv) throws IOException;
    }

    /** The chart as a file with one of the endings svg, png and csv. */
    public byte[] asFile(String ending) throws IOException {
        if (ending.equals("png")) {
            return ChartUtils.encodeAsPNG(chart.apply(Palette.LIGHT).createBufferedImage(1600, 1000, 800, 500, null));
        }
        StringWriter text = new StringWriter();
        if (ending.equals("svg")) {
            text.write(ChartSvg.of(chart.apply(Palette.LIGHT), 800, 500));
        } else {
            numbers.write(new CsvRows(text));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
