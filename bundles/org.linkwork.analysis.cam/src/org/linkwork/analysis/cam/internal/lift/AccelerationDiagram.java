package org.linkwork.analysis.cam.internal.lift;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Builds a law from the shape of its acceleration, integrated in closed form from rest. */
final class AccelerationDiagram {
    private final List<Span> spans = new ArrayList<>();
    private double end;
    private Lift reached = Lift.steady(0);

    AccelerationDiagram level(double width, double height) {
        return add(width, u -> new Lift(height * u * u / 2, height * u, height, 0));
    }

    /** A piece of a unit sine wave, between two phases counted in quarter waves. */
    AccelerationDiagram sine(double width, int fromQuarter, int toQuarter) {
        double phase = fromQuarter * Math.PI / 2;
        double rate = (toQuarter - fromQuarter) * Math.PI / 2 / width;
        double startSin = Math.rint(Math.sin(phase));
        double startCos = Math.rint(Math.cos(phase));
        return add(width, u -> {
            double sin = startSin * Math.cos(rate * u) + startCos * Math.sin(rate * u);
            double cos = startCos * Math.cos(rate * u) - startSin * Math.sin(rate * u);
            return new Lift((u * startCos + (startSin - sin) / rate) / rate, (startCos - cos) / rate, sin, rate * cos);
        });
    }

    /** The diagram scaled so that it lifts by 1. */
    List<Span> unitRise() {
        double scale = 1 / reached.value();
        return spans.stream().map(span -> span.stretched(0, 1, 0, scale)).toList();
    }

    private AccelerationDiagram add(double width, DoubleFunction<Lift> fromRest) {
        double start = end;
        Lift before = reached;
        end += width;
        Span span = new Span(start, end, u -> {
            Lift gained = fromRest.apply(u - start);
            double value = before.value() + before.first() * (u - start) + gained.value();
            return new Lift(value, before.first() + gained.first(), gained.second(), gained.third());
        });
        spans.add(span);
        reached = span.at(end);
        return this;
    }
}
