package org.linkwork.analysis.gear.internal.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.linkwork.analysis.gear.internal.mesh.GearSketch;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;

/** Reports whether the planets of a carrier can be spaced evenly and clear each other. */
record Planets(Gearing gearing, Layout layout, String carrier) {
    static final ResultKey EVEN =
            ResultKey.flag("<carrier>.evenlySpaced", "Whether its planets can be assembled at equal angles.");
    static final ResultKey GAP = ResultKey.number(
            "<carrier>.planetGap", Measure.LENGTH, "The least gap between the tips of neighbouring planets.");

    private record Gap(Gear first, Gear second, double width) {}

    void report(ReportBuilder report) {
        Spacing spacing = layout.spacing(carrier);
        if (spacing.count() == 1) {
            return;
        }
        report.put(EVEN.of(carrier), spacing.isEven());
        if (!spacing.isEven()) {
            List<String> angles = IntStream.range(0, spacing.count())
                    .mapToObj(set -> Measure.ANGLE.format(spacing.angle(set)))
                    .toList();
            report.add(TrainCodes.UNEVEN
                    .at(
                            site(),
                            spacing.count() + " planets cannot be spaced evenly on " + carrier + ": the teeth mesh at "
                                    + spacing.places() + " places round it, which " + spacing.count()
                                    + " does not divide")
                    .withHint("change the teeth or the 'count', or put the planets at " + Phrases.all(angles)));
        }
        gaps(spacing.count()).stream()
                .min(Comparator.comparingDouble(Gap::width))
                .ifPresent(gap -> check(report, gap));
    }

    private void check(ReportBuilder report, Gap gap) {
        double module = gearing.shape(gap.first()).form().module();
        boolean isSized = gearing.hasModule(gap.first());
        if (isSized) {
            report.put(GAP.of(carrier), gap.width());
        }
        if (gap.width() < 1e-9 * module) {
            String overlap =
                    isSized ? Measure.LENGTH.format(-gap.width()) : Numbers.format(-gap.width() / module) + " modules";
            report.add(TrainCodes.TOUCH
                    .at(
                            site(),
                            "the tips of " + gap.first().name() + " and the next "
                                    + gap.second().name() + " overlap by " + overlap)
                    .withHint("use fewer or smaller planets"));
        }
    }

    /** Between gears in one plane, from each set of planets to the next. */
    private List<Gap> gaps(int count) {
        Axes axes = gearing.axes();
        List<Gear> planets = gearing.train().gears().stream()
                .filter(gear -> axes.holder(gear).equals(carrier))
                .toList();
        List<Gap> gaps = new ArrayList<>();
        for (Gear first : planets) {
            for (Gear second : planets) {
                for (int set = 0; set < count && axes.plane(first).equals(axes.plane(second)); set++) {
                    double apart = layout.place(axes.of(first), carrier, set)
                            .distance(layout.place(axes.of(second), carrier, (set + 1) % count));
                    double tips = GearSketch.outerRadius(gearing.shape(first))
                            + GearSketch.outerRadius(gearing.shape(second));
                    gaps.add(new Gap(first, second, apart - tips));
                }
            }
        }
        return gaps;
    }

    private Site site() {
        Train train = gearing.train();
        return train.planetsOf(carrier).stream()
                .map(train::shaft)
                .filter(shaft -> shaft.has(TrainSchema.COUNT))
                .findFirst()
                .orElseThrow()
                .site(TrainSchema.COUNT);
    }
}
