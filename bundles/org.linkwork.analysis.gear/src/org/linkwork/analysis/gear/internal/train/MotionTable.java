package org.linkwork.analysis.gear.internal.train;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.linkwork.analysis.gear.internal.exact.Elimination;
import org.linkwork.analysis.gear.internal.exact.Sum;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Table;

/** The textbook table of motions of one epicyclic stage. */
final class MotionTable {
    private static final String X = "x";
    private static final String Y = "y";

    private MotionTable() {}

    /** Empty unless, with the carrier held, turning one sun or ring moves all the rest in one way. */
    static Optional<Table> of(Gearing gearing, Speeds speeds, String carrier) {
        Train train = gearing.train();
        List<Pairing> meshes = train.meshesOn(carrier);
        Map<String, Set<String>> members = new LinkedHashMap<>();
        meshes.forEach(
                mesh -> mesh.gears().forEach(gear -> members.computeIfAbsent(gear.body(), body -> new LinkedHashSet<>())
                        .add(gear.name())));
        members.remove(carrier);
        Optional<String> turned = members.keySet().stream()
                .filter(body -> !train.host(body).equals(carrier))
                .findFirst();
        if (turned.isEmpty()) {
            return Optional.empty();
        }
        Elimination held = new Elimination(
                meshes.stream()
                        .map(mesh -> gearing.equation(mesh).keeping(body -> !body.equals(carrier)))
                        .toList(),
                members.keySet().stream()
                        .filter(body -> !body.equals(turned.get()))
                        .toList());
        if (!held.conditions().isEmpty()
                || members.keySet().stream()
                        .anyMatch(body -> held.solution(body).isEmpty())) {
            return Optional.empty();
        }
        List<List<Table.Cell>> columns = new ArrayList<>();
        String first = String.join(", ", members.get(turned.get()));
        columns.add(Stream.of("hold " + carrier + ", turn " + first + " once", "times x", "add y to all", "speed")
                .map(Table.Cell::of)
                .toList());
        columns.add(column(BigFraction.ZERO, false, speeds.of(carrier)));
        List<String> titles = new ArrayList<>(List.of("step", carrier));
        members.forEach((body, gears) -> {
            titles.add(String.join(", ", gears));
            columns.add(column(
                    held.solution(body).orElseThrow().factor(turned.get()), train.isInclined(body), speeds.of(body)));
        });
        List<List<Table.Cell>> rows = IntStream.range(0, columns.get(0).size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
                .toList();
        return Optional.of(new Table("Table of motions for " + carrier, titles, rows, true));
    }

    private static List<Table.Cell> column(BigFraction turns, boolean isInclined, double speed) {
        Sum scaled = Sum.of(X, turns);
        return List.of(
                Table.Cell.of(Sum.text(turns)),
                Table.Cell.of(scaled.text()),
                Table.Cell.of((isInclined ? scaled : Sum.of(Y, 1).plus(scaled)).text()),
                Table.Cell.of(speed, Measure.ANGULAR_SPEED));
    }
}
