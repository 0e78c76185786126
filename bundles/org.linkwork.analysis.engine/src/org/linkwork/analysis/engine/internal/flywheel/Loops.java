package org.linkwork.analysis.engine.internal.flywheel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Figure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.Table;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.schema.Element;
import org.linkwork.core.schema.Givens;
import org.linkwork.core.value.Due;

/**
 * A turning-moment diagram known by the areas of its loops.
 *
 * @param energies of the loops in order, in J
 */
record Loops(Element model, List<Double> energies) implements Demand {
    static final Code OPEN = Code.error("areas-do-not-close", "The loops of a diagram do not sum to zero.");
    static final Code NEARLY_CLOSED =
            Code.warning("areas-nearly-close", "The loops of a diagram miss zero by no more than a measuring error.");

    /** The part of the area above the line by which measured loops may fail to close. */
    private static final double MEASURING_ERROR = 0.005;

    static Loops of(Element model) {
        List<Quantity> areas = model.get(FlywheelSchema.AREAS);
        Site site = model.site(FlywheelSchema.AREAS);
        Measure measure = measure(model);
        double scale = 1;
        if (measure.equals(Measure.AREA)) {
            scale = model.get(FlywheelSchema.TORQUE_SCALE) * model.get(FlywheelSchema.ANGLE_SCALE);
        } else {
            Givens.none(model, "with loops given as energies", FlywheelSchema.TORQUE_SCALE, FlywheelSchema.ANGLE_SCALE);
        }
        List<Double> energies = new ArrayList<>();
        for (Quantity area : areas) {
            energies.add(scale * Due.si(area, measure, site));
        }
        Loops loops = new Loops(model, energies);
        if (energies.stream().allMatch(energy -> energy == 0)) {
            throw Codes.TOO_LITTLE_DATA.at(site, "'areas' lists no loop").fault();
        }
        if (loops.misclosure() > MEASURING_ERROR) {
            throw OPEN.at(site, loops.describeMisclosure())
                    .withHint("over a cycle the areas above the mean line equal those below: check signs and values")
                    .fault();
        }
        return loops;
    }

    @Override
    public double fluctuation() {
        return Collections.max(levels()) - Collections.min(levels());
    }

    @Override
    public void report(ReportBuilder report, Balance balance) {
        new StatedDemand(model, fluctuation()).report(report, balance);
        if (misclosure() > 1e-9) {
            report.add(NEARLY_CLOSED.at(model.site(FlywheelSchema.AREAS), describeMisclosure()));
        }
        List<Double> levels = levels();
        List<List<Table.Cell>> rows = IntStream.range(0, energies.size())
                .mapToObj(i -> List.of(
                        Table.Cell.of(Integer.toString(i + 1)),
                        Table.Cell.of(energies.get(i), Measure.ENERGY),
                        Table.Cell.of(levels.get(i + 1), Measure.ENERGY)))
                .toList();
        report.add(new Table("Energy through the cycle", List.of("loop", "energy", "total so far"), rows, true));
        report.add(Figure.still("diagram", "Turning-moment diagram (schematic)", Figure.Use.DETAIL, this::sketch));
    }

    private List<Double> levels() {
        List<Double> levels = new ArrayList<>(List.of(0.0));
        double noise = 1e-12 * energies.stream().mapToDouble(Math::abs).sum();
        for (double energy : energies) {
            double level = levels.get(levels.size() - 1) + energy;
            levels.add(Math.abs(level) < noise ? 0 : level);
        }
        return levels;
    }

    private double misclosure() {
        return Math.abs(levels().get(energies.size()))
                / (energies.stream().mapToDouble(Math::abs).sum() / 2);
    }

    private String describeMisclosure() {
        double sum = model.get(FlywheelSchema.AREAS).stream()
                .mapToDouble(Quantity::si)
                .sum();
        return "the loops sum to " + measure(model).format(sum) + ", not to zero";
    }

    private static Measure measure(Element model) {
        boolean drawn = model.get(FlywheelSchema.AREAS).stream()
                .anyMatch(area -> !area.isBareZero() && area.fits(Measure.AREA));
        return drawn ? Measure.AREA : Measure.ENERGY;
    }

    /** Half sine waves whose areas are in proportion. */
    private Scene sketch() {
        SceneBuilder scene = new SceneBuilder();
        double range = fluctuation();
        double start = 0;
        for (double energy : energies) {
            double width = Math.sqrt(Math.abs(energy) / range);
            double height = Math.copySign(width, energy);
            List<Vec2> arch = new ArrayList<>();
            for (int i = 0; i <= 24; i++) {
                arch.add(new Vec2(start + width * i / 24, height * Math.sin(Math.PI * i / 24)));
            }
            scene.pen(model.site(), energy > 0 ? Ink.BODY : Ink.MATE).path(Shape.Stroke.SOLID, arch);
            scene.pen(Ink.TEXT).label(arch.get(12), Measure.ENERGY.format(energy));
            start += width;
        }
        Vec2 end = new Vec2(start * 1.03, 0);
        return scene.pen(Ink.CONSTRUCTION)
                .line(Vec2.ZERO, end)
                .pen(Ink.TEXT)
                .label(end, "mean torque")
                .buildSchematic();
    }
}
