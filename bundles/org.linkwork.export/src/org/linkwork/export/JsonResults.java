package org.linkwork.export;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.Series;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Location;
import org.linkwork.core.study.Study;

/** Streams the JSON document, a model at a time. SI and radians; a value that does not exist is null. */
public final class JsonResults {
    private static final int FORMAT = 1;
    private static final double LARGEST_EXACT_INTEGER = 1e15;
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    private final Writer out;
    private final JsonWriter json;

    /** Starts the document. */
    public JsonResults(Writer out) throws IOException {
        this.out = out;
        json = new JsonWriter(out);
        json.setFormattingStyle(FormattingStyle.PRETTY);
        json.beginObject().name("format").value(FORMAT).name("models").beginArray();
    }

    public void add(Readings readings) throws IOException {
        Study study = readings.study();
        json.beginObject().name("name").value(study.name()).name("kind").value(study.kind());
        if (!study.variant().isEmpty()) {
            json.name("variant").value(study.variant());
        }
        json.name("file").value(study.location().file());
        results(readings);
        series(readings);
        json.name("notes").beginArray();
        for (String note : study.report().notes()) {
            json.value(note);
        }
        json.endArray().endObject();
    }

    /** Ends the document. */
    public void finish(List<Finding> findings) throws IOException {
        json.endArray().name("diagnostics").beginArray();
        for (Finding finding : findings) {
            diagnostic(finding);
        }
        json.endArray().endObject().flush();
        out.write('\n');
        out.flush();
    }

    private void results(Readings readings) throws IOException {
        json.name("results").beginObject();
        for (Result result : readings.plain()) {
            openLine(result.name());
            json.name("value");
            if (result instanceof Result.Word word) {
                json.value(word.value());
            } else if (result instanceof Result.Flag flag) {
                json.value(flag.value());
            } else {
                number(((Result.Scalar) result).value());
            }
            unit(result);
            closeLine();
        }
        for (Readings.Sampled sampled : readings.series()) {
            Series series = sampled.series();
            statistic(series, "", sampled.value());
            statistic(series, ".min", series.min().value());
            statistic(series, ".max", series.max().value());
        }
        json.endObject();
    }

    private void series(Readings readings) throws IOException {
        json.name("series").beginObject();
        for (Readings.Sampled sampled : readings.series()) {
            openLine(sampled.series().name());
            unit(sampled.series());
            json.name("over")
                    .value(sampled.series().domain().name())
                    .name("values")
                    .beginArray();
            for (double value : sampled.samples()) {
                number(value);
            }
            json.endArray();
            closeLine();
        }
        json.endObject();
    }

    private void statistic(Series series, String suffix, double value) throws IOException {
        openLine(series.name() + suffix);
        json.name("value");
        number(value);
        unit(series);
        closeLine();
    }

    private void diagnostic(Finding finding) throws IOException {
        json.beginObject();
        place(finding.location());
        json.name("severity").value(finding.severity().word()).name("code").value(finding.code());
        json.name("message").value(finding.message());
        if (!finding.hint().isEmpty()) {
            json.name("hint").value(finding.hint());
        }
        if (!finding.related().isEmpty()) {
            json.name("related").beginArray();
            for (Finding.Related related : finding.related()) {
                json.beginObject();
                place(related.location());
                json.name("message").value(related.message()).endObject();
            }
            json.endArray();
        }
        json.endObject();
    }

    private void place(Location location) throws IOException {
        json.name("file").value(location.file());
        json.name("line").value(location.line()).name("column").value(location.column());
    }

    private void unit(Result result) throws IOException {
        json.name("unit").value(result.key().measure().siUnit());
    }

    private void number(double value) throws IOException {
        if (!Double.isFinite(value)) {
            json.nullValue();
        } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_INTEGER) {
            json.value((long) value);
        } else {
            json.value(value);
        }
    }

    private void openLine(String name) throws IOException {
        json.name(name).beginObject();
        json.setFormattingStyle(ONE_LINE);
    }

    private void closeLine() throws IOException {
        json.endObject();
        json.setFormattingStyle(FormattingStyle.PRETTY);
    }
}
