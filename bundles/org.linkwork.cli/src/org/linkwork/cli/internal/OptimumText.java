package org.linkwork.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.analysis.design.Design;
import org.linkwork.analysis.design.Optimum;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.quantity.DisplayUnits;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.value.Range;
import org.linkwork.export.internal.Columns;

/** Shows what an optimisation found, before and after. */
record OptimumText(Console console, List<Parameter> parameters, List<Range> bounds, DisplayUnits units) {
    void print(String objective, Optimum optimum) {
        Design start = optimum.start();
        Design best = optimum.best();
        if (Double.isNaN(best.objective())) {
            console.say(
                    "No values within the ranges give a result: " + best.unmet().get(0));
            console.fail();
            return;
        }
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("", "before", best.isFeasible() ? "after" : "nearest", "")));
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            rows.add(List.of(
                    parameter.name(),
                    parameter.unit().format(parameter.value(), 9),
                    optimum.texts().get(parameter.name()),
                    remark(best.values().get(i), bounds.get(i))));
        }
        rows.add(List.of(
                objective,
                units.format(start.objective(), optimum.measure()),
                units.format(best.objective(), optimum.measure()),
                change(start.objective(), best.objective())));
        Columns.align(rows, "").forEach(console::print);
        start.unmet().forEach(reason -> console.print("Before, this failed: " + reason));
        conclude(optimum);
    }

    private void conclude(Optimum optimum) {
        String spent = Phrases.count(optimum.evaluations(), "evaluation");
        if (!optimum.best().isFeasible()) {
            console.say("No values that meet every require were found in " + spent + ". The nearest still fail:");
            optimum.best().unmet().forEach(reason -> console.say("  " + reason));
            console.fail();
        } else if (optimum.isImprovement()) {
            console.print("Every require holds. Found in " + spent + ".");
        } else {
            console.print("Nothing better than the file's own values was found in " + spent + ".");
        }
        if (!optimum.isSettled()) {
            console.say("The search had not settled; more --evaluations may do better.");
        }
    }

    private static String remark(double value, Range bound) {
        double room = Math.min(value - bound.low(), bound.high() - value);
        return room <= 1e-9 * (bound.high() - bound.low()) ? "at the end of its range" : "";
    }

    private static String change(double before, double after) {
        double percent = 100 * (after - before) / Math.abs(before);
        return Double.isFinite(percent) && percent != 0
                ? Numbers.format(Math.abs(percent), 3) + "% " + (percent < 0 ? "less" : "more")
                : "";
    }
}
