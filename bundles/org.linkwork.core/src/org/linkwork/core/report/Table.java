package org.linkwork.core.report;

import java.util.List;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.quantity.Measure;

/**
 * Rows of working or of related results.
 *
 * @param isHeadline whether it belongs in a short summary
 */
public record Table(String title, List<String> columns, List<List<Cell>> rows, boolean isHeadline) {
    /** One entry. */
    public sealed interface Cell {
        static Cell of(String text) {
            return new Text(text);
        }

        static Cell of(double si, Measure measure) {
            return new Amount(si, measure);
        }

        String format(DisplayUnits units);
    }

    public record Text(String text) implements Cell {
        @Override
        public String format(DisplayUnits units) {
            return text;
        }
    }

    public record Amount(double si, Measure measure) implements Cell {
        @Override
        public String format(DisplayUnits units) {
            return units.format(si, measure);
        }
    }
}
