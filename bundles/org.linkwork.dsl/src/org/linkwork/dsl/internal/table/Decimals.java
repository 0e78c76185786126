package org.linkwork.dsl.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Which of point and comma is a table's decimal sign. The other may separate thousands. */
record Decimals(Sheet sheet, char sign) {
    private static final Pattern COMMA_FOR_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d*)?");
    private static final Pattern POINT_FOR_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})++(,\\d*)?");

    /** Decides by the cells that can be read only one way, and refuses a table that has both sorts or neither. */
    static Decimals of(Sheet sheet, List<Integer> columns) {
        List<String> cells = sheet.data().stream()
                .flatMap(row -> columns.stream().flatMap(column -> Cell.read(row.cell(column)).stream()))
                .map(Cell::digits)
                .toList();
        Optional<String> comma = cells.stream()
                .filter(digits -> !fits(digits, '.') && fits(digits, ','))
                .findFirst();
        Optional<String> point = cells.stream()
                .filter(digits -> fits(digits, '.') && !fits(digits, ','))
                .findFirst();
        if (comma.isPresent() && point.isPresent()) {
            throw sheet.fault(
                    "it has both decimal commas (" + comma.get() + ") and decimal points (" + point.get() + ")",
                    "use one of them");
        }
        if (comma.isPresent() || point.isPresent()) {
            return new Decimals(sheet, comma.isPresent() ? ',' : '.');
        }
        boolean semicolons = sheet.delimiter() == ';';
        String doubtful = semicolons ? "." : ",";
        cells.stream()
                .filter(digits -> digits.contains(doubtful) && fits(digits, '.'))
                .findFirst()
                .ifPresent(digits -> {
                    throw sheet.fault(
                            "in " + digits + ", the '" + doubtful + "' may be a decimal sign or may separate thousands",
                            "save it without thousands separators, or with another number of decimals");
                });
        return new Decimals(sheet, semicolons ? ',' : '.');
    }

    double value(Cell cell, Sheet.Row row) {
        if (!fits(cell.digits(), sign)) {
            throw sheet.fault(row, "'" + cell.digits() + "' is not a number", "");
        }
        return Double.parseDouble(
                cell.digits().replace(sign == ',' ? "." : ",", "").replace(',', '.') + cell.exponent());
    }

    private static boolean fits(String digits, char sign) {
        if (digits.indexOf(sign == ',' ? '.' : ',') < 0) {
            return digits.indexOf(sign) == digits.lastIndexOf(sign);
        }
        return (sign == ',' ? POINT_FOR_THOUSANDS : COMMA_FOR_THOUSANDS)
                .matcher(digits)
                .matches();
    }
}
