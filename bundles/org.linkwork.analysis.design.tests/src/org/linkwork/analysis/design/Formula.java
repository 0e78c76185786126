package org.linkwork.analysis.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Severity;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.quantity.Units;
import org.linkwork.core.report.Report;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Location;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.study.ParametricModel;
import org.linkwork.core.study.Variant;

/** A stand-in model in millimetres, whose result and margins are formulas. A NaN result is a fault. */
record Formula(double[] start, ToDoubleFunction<double[]> result, List<ToDoubleFunction<double[]>> requires)
        implements ParametricModel {
    static final Unit MM = Units.of("mm");

    @Override
    public List<Parameter> parameters() {
        return IntStream.range(0, start.length)
                .mapToObj(
                        i -> new Parameter("p" + i, MM.toSi(start[i]), Measure.LENGTH, MM, Optional.empty(), false, ""))
                .toList();
    }

    @Override
    public ParametricModel copy() {
        return this;
    }

    @Override
    public Variant vary(double... values) {
        double[] millimetres = Arrays.stream(values).map(MM::fromSi).toArray();
        double value = result.applyAsDouble(millimetres);
        return new Variant() {
            @Override
            public Optional<Finding> fault() {
                Location nowhere = new Location("", 1, 1, 0, 0, "");
                return Optional.of(new Finding(nowhere, Severity.ERROR, "none", "no value", "", List.of()))
                        .filter(finding -> Double.isNaN(value));
            }

            @Override
            public List<Result> results() {
                return List.of(new Result.Scalar(ResultKey.number("f", Measure.NUMBER, ""), value));
            }

            @Override
            public double[] margins() {
                return requires.stream()
                        .mapToDouble(each -> each.applyAsDouble(millimetres))
                        .toArray();
            }

            @Override
            public List<String> requirements() {
                return Collections.nCopies(requires.size(), "require it");
            }

            @Override
            public Report report() {
                throw new UnsupportedOperationException();
            }
        };
    }
}
