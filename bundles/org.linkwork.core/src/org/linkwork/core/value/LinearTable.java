package org.linkwork.core.value;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;

/** Straight lines between rows. Two rows at one input make a step, and the later one holds there. */
final class LinearTable {
    private final double[] inputs;
    private final double[] values;

    LinearTable(List<Pair<Double, Double>> rows, Measure input, Site site) {
        inputs = rows.stream().mapToDouble(Pair::first).toArray();
        values = rows.stream().mapToDouble(Pair::second).toArray();
        for (int i = 1; i < inputs.length; i++) {
            if (inputs[i] < inputs[i - 1]) {
                String message = "row " + (i + 1) + " of the table goes back from " + input.format(inputs[i - 1])
                        + " to " + input.format(inputs[i]);
                throw Codes.BAD_TABLE
                        .at(site, message)
                        .withHint("list the rows in rising order")
                        .fault();
            }
        }
        if (inputs.length < 2 || inputs[0] == inputs[inputs.length - 1]) {
            throw Codes.BAD_TABLE
                    .at(site, "a table needs rows at two different inputs at least")
                    .fault();
        }
    }

    Curve curve() {
        List<Double> breaks = Arrays.stream(inputs).distinct().boxed().toList();
        return new Curve(this::at, false, breaks, Optional.of(Range.closed(inputs[0], inputs[inputs.length - 1])));
    }

    private double at(double input) {
        int found = Arrays.binarySearch(inputs, input);
        int after = found < 0 ? -found - 1 : found;
        while (after < inputs.length && inputs[after] <= input) {
            after++;
        }
        if (after == 0 || after == inputs.length) {
            return values[Math.max(0, after - 1)];
        }
        double fraction = (input - inputs[after - 1]) / (inputs[after] - inputs[after - 1]);
        return values[after - 1] + fraction * (values[after] - values[after - 1]);
    }
}
