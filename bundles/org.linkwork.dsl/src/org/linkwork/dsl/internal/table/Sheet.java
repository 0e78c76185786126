package org.linkwork.dsl.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.dsl.internal.Limits;
import org.linkwork.dsl.internal.value.Misfits;

/** The cells of a CSV file: whatever stands above the numbers, and the rows from the first numbers on. */
final class Sheet {
    private static final Pattern DECLARED_DELIMITER = Pattern.compile("\"?sep=(.)\"?\\R");

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/?[AV]|[\\p{Lu}/0]+[!?])");

    /** A row that is not blank. */
    record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** The number of cells up to the last that is filled. */
        int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }

        long numbers() {
            return cells.stream().filter(cell -> Cell.read(cell).isPresent()).count();
        }

        boolean isAllNumbers() {
            return numbers() >= 2
                    && numbers()
                            == cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        /** A row that starts with '#' may also be one of headings, or hold a spreadsheet's error such as #N/A. */
        boolean isComment() {
            return cell(0).startsWith("#")
                    && (width() == 1 || isData())
                    && !SPREADSHEET_ERROR.matcher(cell(0)).matches();
        }

        /** A row of data starts with a number, or holds two. */
        boolean isData() {
            return numbers() >= 2 || width() >= 2 && Cell.read(cells.get(0)).isPresent();
        }
    }

    private final String name;
    private final char delimiter;
    private final List<Row> above;
    private final List<Row> data;

    private Sheet(String name, char delimiter, List<Row> rows) {
        this.name = name;
        this.delimiter = delimiter;
        int first = firstData(rows);
        this.above = rows.subList(0, first);
        this.data = rows.subList(first, rows.size());
    }

    /** Semicolons and tabs are tried before commas, which may be decimal signs. */
    static Sheet read(String name, String text) {
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        Matcher declared = DECLARED_DELIMITER.matcher(unmarked);
        for (char delimiter : (declared.lookingAt() ? declared.group(1) : ";\t,").toCharArray()) {
            Optional<Sheet> sheet = rows(unmarked, delimiter)
                    .map(rows -> new Sheet(name, delimiter, rows))
                    .filter(read -> !read.data.isEmpty());
            if (sheet.isPresent()) {
                sheet.get().requireEvenRows();
                return sheet.get();
            }
        }
        throw fault(
                name,
                "it has no rows of two numbers",
                "separate the columns with commas, semicolons or tabs, and close any quotes");
    }

    char delimiter() {
        return delimiter;
    }

    List<Row> data() {
        return data;
    }

    boolean hasHeadings() {
        return !above.isEmpty() && above.get(above.size() - 1).width() >= 2;
    }

    List<Integer> filledColumns() {
        int width = data.stream().mapToInt(Row::width).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column ->
                        data.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .boxed()
                .toList();
    }

    Heading heading(int column) {
        if (!hasHeadings()) {
            return new Heading("", "", "");
        }
        Row last = above.get(above.size() - 1);
        boolean unitsBelow = above.size() > 1
                && above.get(above.size() - 2).width() >= 2
                && last.cells().stream()
                        .allMatch(cell -> cell.isEmpty() || cell.equals("-") || Heading.isUnit(Heading.bare(cell)));
        return unitsBelow
                ? Heading.read(above.get(above.size() - 2).cell(column), last.cell(column))
                : Heading.read(last.cell(column), "");
    }

    ModelFault fault(String message, String hint) {
        return fault(name, message, hint);
    }

    ModelFault fault(Row row, String message, String hint) {
        return Misfits.of(Codes.BAD_TABLE, "\"" + name + "\", line " + row.line() + ": " + message, hint);
    }

    private static ModelFault fault(String name, String message, String hint) {
        return Misfits.of(Codes.BAD_TABLE, "\"" + name + "\": " + message, hint);
    }

    /** The data reach up from the first row of nothing but numbers to the last row above it with no number. */
    private static int firstData(List<Row> rows) {
        int first = IntStream.concat(
                        IntStream.range(0, rows.size())
                                .filter(i -> rows.get(i).isAllNumbers())
                                .limit(1),
                        IntStream.range(0, rows.size()).filter(i -> rows.get(i).isData()))
                .findFirst()
                .orElse(rows.size());
        while (first > 0
                && first < rows.size()
                && rows.get(first - 1).numbers() > 0
                && rows.get(first - 1).cells().size() > 1) {
            first--;
        }
        return first;
    }

    private void requireEvenRows() {
        if (data.size() > Limits.TABLE_ROWS) {
            throw Misfits.of(Codes.LIMIT_EXCEEDED, "\"" + name + "\" has more than " + Limits.TABLE_ROWS + " rows", "");
        }
        int width = (hasHeadings() ? above.get(above.size() - 1) : data.get(0)).width();
        for (Row row : data) {
            if (row.width() > width) {
                String hint = delimiter == ','
                        ? "commas cannot be both decimal signs and separators: save it with semicolons or decimal points"
                        : "";
                throw fault(row, "it has " + row.width() + " cells, where " + width + " are due", hint);
            }
        }
    }

    /** The rows that are not blank; empty when the quotes do not suit this delimiter. */
    private static Optional<List<Row>> rows(String text, char delimiter) {
        if (text.indexOf(delimiter) < 0 || delimiter == '"') {
            return Optional.empty();
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (Iterator<CSVRecord> records = parser.iterator();
                    records.hasNext() && rows.size() <= 2 * Limits.TABLE_ROWS; ) {
                List<String> cells = records.next().stream()
                        .map(cell -> cell.replace('\u00A0', ' ')
                                .replace('\u202F', ' ')
                                .replace('（', '(')
                                .replace('）', ')')
                                .strip())
                        .toList();
                Row row = new Row(parser.getCurrentLineNumber(), cells);
                if (row.width() > 0 && !row.isComment()) {
                    rows.add(row);
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            return Optional.empty();
        }
        return Optional.of(rows);
    }
}
