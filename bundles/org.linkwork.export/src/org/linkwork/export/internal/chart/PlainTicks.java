package org.linkwork.export.internal.chart;

import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.TickUnitSource;
import org.linkwork.core.quantity.Numbers;

/** The library's tick steps, labelled as the rest of the program writes numbers, whatever the locale. */
final class PlainTicks implements TickUnitSource {
    private static final double[] PARTS_OF_A_TURN = {15, 30, 45, 90, 180, 360, 720};

    private final TickUnitSource steps = new NumberTickUnitSource();
    private final boolean isInDegrees;

    PlainTicks(boolean isInDegrees) {
        this.isInDegrees = isInDegrees;
    }

    @Override
    public TickUnit getLargerTickUnit(TickUnit unit) {
        return getCeilingTickUnit(1.01 * unit.getSize());
    }

    @Override
    public TickUnit getCeilingTickUnit(TickUnit unit) {
        return getCeilingTickUnit(unit.getSize());
    }

    @Override
    public TickUnit getCeilingTickUnit(double size) {
        return new Step(DoubleStream.of(PARTS_OF_A_TURN)
                .filter(part -> isInDegrees && size > 10 && part >= size)
                .findFirst()
                .orElseGet(() -> steps.getCeilingTickUnit(size).getSize()));
    }

    private static final class Step extends NumberTickUnit {
        private static final long serialVersionUID = 1L;

        Step(double size) {
            super(size);
        }

        /** Rounded to a step, since the library also measures the axis's ends this way to see how many ticks fit. */
        @Override
        public String valueToString(double value) {
            return Numbers.format(Math.rint(value / getSize()) * getSize(), 10);
        }
    }
}
