package org.linkwork.dsl.ide.internal.diagram;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.analysis.linkage.internal.model.Coordinate;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.Link;
import org.linkwork.analysis.linkage.internal.schema.GuideSchemas;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Angles;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.dsl.ide.internal.Refusal;

/**
 * Moves pins in the pose on screen while the others stay, and so changes the dimensions of the links that hold them.
 *
 * @param sites pins, and links and guides, which stand for their pins
 * @param shift in metres
 * @param input the pose on screen; empty for the start
 * @param resolution the least length that matters, in metres
 */
public record PinMove(Set<Site> sites, Vec2 shift, OptionalDouble input, double resolution) implements DiagramEdit {
    @Override
    public List<ReplaceRegion> plan(ModelText model) throws Refusal {
        return new Reshaping(model, new Posture(model, input), this).edits();
    }

    /** The input at which the changed mechanism has its pins where they were put. */
    public OptionalDouble inputAfter(ModelText model) throws Refusal {
        Posture posture = new Posture(model, input);
        Set<Integer> moved = points(posture);
        IntFunction<Vec2> target =
                point -> moved.contains(point) ? posture.place(point).plus(shift) : posture.place(point);
        double change = posture.drive()
                .map(drive -> change(posture, drive, target, moved))
                .orElse(0.0);
        return change == 0 ? input : OptionalDouble.of(posture.input() + change);
    }

    Set<Integer> points(Posture posture) {
        Set<Integer> points = new TreeSet<>();
        for (Site site : sites) {
            posture.point(site).ifPresent(point -> points.add(point.index()));
            Optional<Guide> guide = posture.guide(site);
            guide.map(Guide::point).filter(point -> point != Guide.NO_PIN).ifPresent(points::add);
            posture.link(site)
                    .filter(link -> guide.isEmpty())
                    .ifPresent(link -> points.addAll(link.points().subList(0, link.pinCount())));
        }
        return points;
    }

    private double change(Posture posture, Coordinate drive, IntFunction<Vec2> target, Set<Integer> moved) {
        Link base = posture.linkage().link(drive.first());
        if (drive instanceof Coordinate.Travel travel) {
            Guide guide = travel.guide();
            if (!moved.contains(guide.point())) {
                return 0;
            }
            // Without 'through', travel is counted from the pin's new place.
            return guide.source().has(GuideSchemas.THROUGH)
                    ? posture.axes(base).place(guide.line()).xAxis().dot(shift)
                    : -posture.input();
        }
        ToDoubleFunction<Link> turn =
                link -> posture.axes(link, target).angle() - posture.axes(link).angle();
        return Angles.signed(turn.applyAsDouble(posture.linkage().link(drive.second())) - turn.applyAsDouble(base));
    }
}
