package org.linkwork.ui.diagram.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Pose;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Figure;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.Shape;

/** A hold on a moving shape of any figure. Pulling it finds the nearby input that brings it closest to the pointer. */
public final class Grip {
    private static final int STEPS_A_ROUND = 90;
    private static final int HALVINGS = 8;
    private static final int MOST_TRIALS = 60;

    private final Figure figure;
    private final Domain domain;
    private final Site site;
    private final int shape;
    private final Vec2 local;

    private Grip(Figure figure, Site site, int shape, Vec2 local) {
        this.figure = figure;
        this.domain = figure.motion().orElseThrow();
        this.site = site;
        this.shape = shape;
        this.local = local;
    }

    /** Empty when no shape of the element moves. */
    public static Optional<Grip> of(Picture picture, Site site, Vec2 place) {
        Optional<Figure> figure = picture.main().filter(main -> main.motion().isPresent());
        if (figure.isEmpty()) {
            return Optional.empty();
        }
        List<Shape> shapes = shapes(figure.get().at(picture.input()), site);
        return IntStream.range(0, shapes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> pose(shapes.get(i)).offset().distance(place)))
                .map(i -> {
                    Pose pose = pose(shapes.get(i));
                    return new Grip(
                            figure.get(), site, i, place.minus(pose.offset()).rotated(-pose.angle()));
                })
                .filter(grip -> grip.moves(place))
                .findFirst();
    }

    /** A walk downhill in short steps, so that the mechanism goes through its motion and never jumps across it. */
    public double pull(double from, Vec2 pointer) {
        double input = from;
        double least = gap(input, pointer);
        double step = Player.round(domain) / STEPS_A_ROUND;
        int failures = 0;
        for (int trial = 0; trial < MOST_TRIALS && failures < 2 * HALVINGS; trial++) {
            double next = Player.within(domain, input + step);
            double gap = gap(next, pointer);
            if (gap < least) {
                least = gap;
                input = next;
            } else {
                failures++;
                step *= failures % 2 == 0 ? -0.5 : -1;
            }
        }
        return input;
    }

    private boolean moves(Vec2 place) {
        double noise = 1e-9 * (place.length() + local.length());
        return Arrays.stream(domain.samples(7))
                .map(input -> gap(input, place))
                .anyMatch(gap -> gap > noise && Double.isFinite(gap));
    }

    private double gap(double input, Vec2 pointer) {
        List<Shape> shapes = shapes(figure.at(input), site);
        return shape < shapes.size()
                ? pose(shapes.get(shape)).point(local).distance(pointer)
                : Double.POSITIVE_INFINITY;
    }

    private static List<Shape> shapes(Scene scene, Site site) {
        return scene.shapes().stream()
                .filter(shape -> shape.site().element().equals(site.element())
                        && !shape.bounds().isEmpty())
                .toList();
    }

    private static Pose pose(Shape shape) {
        if (shape instanceof Shape.Path path) {
            Vec2 first = path.points().get(0);
            return new Pose(
                    first,
                    path.points().get(path.points().size() / 2).minus(first).angle(),
                    false);
        }
        return new Pose(shape.bounds().centre(), shape instanceof Shape.Mark mark ? mark.angle() : 0, false);
    }
}
