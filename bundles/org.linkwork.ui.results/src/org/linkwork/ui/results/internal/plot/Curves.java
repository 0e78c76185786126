package org.linkwork.ui.results.internal.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Plot;
import org.linkwork.core.report.Series;
import org.linkwork.core.study.Study;
import org.linkwork.export.CsvRows;

/** A plot's series in the units on its axes, for the cursor and for CSV. Make it off the UI thread. */
final class Curves {
    private static final int STEPS = 720;

    private final Series across;
    private final List<Series> up;
    private final Unit xUnit;
    private final Unit yUnit;
    private final Unit inputUnit;
    private final double[] inputs;
    private final double[] xs;
    private final List<double[]> ys;

    /** Where the cursor stands: a point on each curve, in the axes' units, and the values in words. */
    record Reading(List<Vec2> points, String text) {}

    Curves(Study study, Plot plot) {
        across = Plots.find(study, plot.x()).orElseThrow();
        up = plot.y().stream()
                .map(name -> Plots.find(study, name).orElseThrow())
                .toList();
        Domain domain = across.domain();
        xUnit = across.key().unit(study.units());
        yUnit = up.get(0).key().unit(study.units());
        inputUnit = Plots.find(study, domain.name()).orElse(across).key().unit(study.units());
        inputs = domain.sampledTo(domain.to()).samples(STEPS);
        xs = across.at(inputs);
        ys = up.stream().map(series -> series.at(inputs)).toList();
    }

    Domain domain() {
        return across.domain();
    }

    boolean isAgainstInput() {
        return across.name().equals(domain().name());
    }

    /** Solved at that very input, not read off the samples. */
    Reading at(double input) {
        double x = across.at(input);
        List<Vec2> points = new ArrayList<>();
        List<String> words = new ArrayList<>(List.of(domain().name() + " " + inputUnit.format(input)));
        if (!isAgainstInput()) {
            words.add(across.name() + " " + xUnit.format(clean(x, xs)));
        }
        for (int i = 0; i < up.size(); i++) {
            double y = up.get(i).at(input);
            points.add(new Vec2(xUnit.fromSi(x), yUnit.fromSi(y)));
            words.add(up.get(i).name() + " " + yUnit.format(clean(y, ys.get(i))));
        }
        return new Reading(points, String.join("    ", words));
    }

    /** The input of the sample nearest a pixel: sideways only when the input runs along the axis. */
    double nearest(Vec2 pixel, UnaryOperator<Vec2> toPixel) {
        double nearest = domain().start();
        double least = Double.POSITIVE_INFINITY;
        for (double[] curve : ys) {
            for (int i = 0; i < inputs.length; i++) {
                Vec2 at = toPixel.apply(new Vec2(xUnit.fromSi(xs[i]), yUnit.fromSi(curve[i])));
                double distance = Math.hypot(at.x() - pixel.x(), isAgainstInput() ? 0 : at.y() - pixel.y());
                if (distance < least) {
                    least = distance;
                    nearest = inputs[i];
                }
            }
        }
        return nearest;
    }

    void write(CsvRows csv) throws IOException {
        csv.row(Stream.concat(Stream.of(across), up.stream())
                .map(series -> CsvRows.heading(series.name(), series.key().measure()))
                .toList());
        for (int i = 0; i < inputs.length; i++) {
            csv.number(xs[i]);
            for (double[] curve : ys) {
                csv.number(curve[i]);
            }
            csv.endRow();
        }
    }

    /** Shows rounding noise as 0, as the Results view does. */
    private static double clean(double value, double[] curve) {
        double size = DoubleStream.of(curve)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        return Math.abs(value) < 1e-12 * size ? 0 : value;
    }
}
