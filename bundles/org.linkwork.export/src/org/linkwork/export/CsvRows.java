package org.linkwork.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.linkwork.core.quantity.Measure;

/** Writes CSV in SI, with units in the header and a point for decimals. Text stays text in a spreadsheet. */
public final class CsvRows {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final CSVPrinter printer;

    public CsvRows(Writer out) throws IOException {
        printer = new CSVPrinter(out, FORMAT);
    }

    /** A column's heading, such as "C.x [m]". */
    public static String heading(String name, Measure measure) {
        return measure.siUnit().isEmpty() ? name : name + " [" + measure.siUnit() + "]";
    }

    /** A cell that a spreadsheet would run as a formula gets an apostrophe in front. */
    public CsvRows text(String text) throws IOException {
        printer.print(!text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
        return this;
    }

    /** Full precision; the cell is empty when the value does not exist or is unbounded. */
    public CsvRows number(double value) throws IOException {
        printer.print(Double.isFinite(value) ? Double.toString(value + 0.0) : null);
        return this;
    }

    public void endRow() throws IOException {
        printer.println();
    }

    public void row(List<String> texts) throws IOException {
        for (String text : texts) {
            text(text);
        }
        endRow();
    }
}
