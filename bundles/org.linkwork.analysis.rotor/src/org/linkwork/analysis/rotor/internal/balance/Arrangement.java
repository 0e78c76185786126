package org.linkwork.analysis.rotor.internal.balance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.Table;
import org.linkwork.core.schema.Element;

/** Finds the masses, angles and planes that a rotor leaves open, so that it balances with no correction. */
final class Arrangement {
    private final Element model;
    private final List<Unknown> unknowns;
    private final Site site;
    private final BalanceEquations equations;

    private Arrangement(Element model, List<Element> elements, List<Unknown> unknowns) {
        this.model = model;
        this.unknowns = unknowns;
        site = unknowns.get(unknowns.size() - 1).source().site(Unknown.FIND);
        equations = new BalanceEquations(elements, unknowns);
    }

    /** The rotor's unbalances, with any that were sought reported and filled in. */
    static List<Unbalance> complete(ReportBuilder report, Element model, List<Element> elements) {
        List<Unknown> unknowns = elements.stream()
                .flatMap(element -> Unknown.of(element).stream())
                .toList();
        return unknowns.isEmpty()
                ? elements.stream().map(Unbalance::read).toList()
                : new Arrangement(model, elements, unknowns).solve(report);
    }

    private List<Unbalance> solve(ReportBuilder report) {
        checkGivens();
        List<double[]> roots = roots(BalanceEquations.COMPLETE);
        if (roots.isEmpty()
                && unknowns.size() <= BalanceEquations.STATIC
                && unknowns.stream().noneMatch(unknown -> unknown.part() == Unknown.Part.Z)) {
            roots = roots(BalanceEquations.STATIC);
        }
        if (roots.isEmpty()) {
            throw Codes.IMPOSSIBLE_DATA
                    .at(site, "no values of " + names() + " balance the rotor")
                    .withHint(
                            "static balance takes two unknowns and complete balance four, and no side of a polygon can exceed the sum of the others")
                    .fault();
        }
        List<double[]> answers = roots.stream()
                .sorted(Comparator.<double[]>comparingDouble(root -> rounded(equations.distanceFromGuesses(root)))
                        .thenComparing(
                                root -> Arrays.stream(equations.values(root))
                                        .map(Arrangement::rounded)
                                        .toArray(),
                                Arrays::compare))
                .map(equations::values)
                .toList();
        for (int k = 0; k < unknowns.size(); k++) {
            report.put(unknowns.get(k).key(), answers.get(0)[k]);
        }
        if (answers.size() > 1) {
            list(report, answers);
        }
        return equations.filled(answers.get(0));
    }

    private void checkGivens() {
        model.child(RotorKind.CORRECTION).ifPresent(plane -> {
            throw Codes.TOO_MUCH_DATA
                    .at(plane.site(), plane.label() + " would balance the rotor whatever " + names() + " might be")
                    .withHint("drop the corrections, or drop 'find'")
                    .fault();
        });
        if (unknowns.size() > BalanceEquations.COMPLETE) {
            throw Codes.TOO_LITTLE_DATA
                    .at(
                            site,
                            "balance fixes at most four values: give " + (unknowns.size() - BalanceEquations.COMPLETE)
                                    + " of " + names())
                    .fault();
        }
        if (!equations.hasSize()) {
            throw Codes.TOO_LITTLE_DATA
                    .at(site, "balance fixes only the ratios of the unbalances: give the mass and radius of one")
                    .fault();
        }
    }

    /** A single loose root is a polygon folded flat; several are samples of a whole family of answers. */
    private List<double[]> roots(int count) {
        List<double[]> roots = equations.roots(count);
        if (roots.size() > 1 && roots.stream().anyMatch(root -> equations.isLoose(root, count))) {
            throw Codes.TOO_LITTLE_DATA
                    .at(site, "balance does not fix all of " + names() + ": give one of them")
                    .withHint("one angle at least must be known, and masses in one plane fix only two values")
                    .fault();
        }
        return roots;
    }

    private void list(ReportBuilder report, List<double[]> answers) {
        List<List<Table.Cell>> rows = answers.stream()
                .map(values -> IntStream.range(0, values.length)
                        .mapToObj(k ->
                                Table.Cell.of(values[k], unknowns.get(k).key().measure()))
                        .toList())
                .toList();
        report.add(new Table(
                        "Arrangements that balance",
                        unknowns.stream().map(unknown -> unknown.key().name()).toList(),
                        rows,
                        true))
                .note(
                        answers.size()
                                + " arrangements balance the rotor, and the results are for the first. Write a rough value beside 'find' to pick another.");
    }

    private String names() {
        return Phrases.all(
                unknowns.stream().map(unknown -> unknown.key().name()).toList());
    }

    /** So that rounding error does not order answers that tie. */
    private static double rounded(double value) {
        return Math.rint(value / BalanceEquations.SAME) + 0.0;
    }
}
