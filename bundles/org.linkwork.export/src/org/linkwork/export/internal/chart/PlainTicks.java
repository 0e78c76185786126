package org.linkwork.export.internal.chart;

import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.TickUnitSource;
import org.linkwork.core.quantity.Numbers;

/** The library's tick steps, labelled as the rest of the program writes numbers, whatever the locale. */
final class PlainTicks implements TickUnitSource {
    private final TickUnitSource steps = new NumberTickUnitSource();

    @Override
    public TickUnit getLargerTickUnit(TickUnit unit) {
        return new Step(steps.getLargerTickUnit(unit).getSize());
    }

    @Override
    public TickUnit getCeilingTickUnit(TickUnit unit) {
        return getCeilingTickUnit(unit.getSize());
    }

    @Override
    public TickUnit getCeilingTickUnit(double size) {
        return new Step(steps.getCeilingTickUnit(size).getSize());
    }

    private static final class Step extends NumberTickUnit {
        private static final long serialVersionUID = 1L;

        Step(double size) {
            super(size);
        }

        @Override
        public String valueToString(double value) {
            return Numbers.format(Math.abs(value) < 1e-6 * getSize() ? 0 : value, 10);
        }
    }
}
