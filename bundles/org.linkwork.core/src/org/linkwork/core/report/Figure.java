package org.linkwork.core.report;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.scene.Scene;

/**
 * A drawing, still or moving.
 *
 * @param name a short word to pick it by, such as "sketch", "velocity" or "profile"
 * @param motion the inputs it moves through; empty when still
 * @param scenes the scene at an input between the motion's ends, callable from any thread
 */
public record Figure(String name, String title, Use use, Optional<Domain> motion, DoubleFunction<Scene> scenes) {
    private static final int POSES_FOR_BOUNDS = 48;

    /** Where a figure is shown. */
    public enum Use {
        /** The machine itself; a report has at most one. */
        MAIN,
        /** Drawn over the main figure on request, in the same coordinates. */
        OVERLAY,
        /** A drawing of its own, such as a vector polygon or a free body. */
        DETAIL,
        /** An outline to cut, at true size, with its chord error in the title. */
        PROFILE
    }

    public static Figure still(String name, String title, Use use, Supplier<Scene> scene) {
        Supplier<Scene> once = Lazy.of(scene);
        return new Figure(name, title, use, Optional.empty(), input -> once.get());
    }

    public static Figure moving(String name, String title, Use use, Domain motion, DoubleFunction<Scene> scenes) {
        return new Figure(name, title, use, Optional.of(motion), scenes);
    }

    /** The scene at any input; a ModelFault when it is never reached. */
    public Scene at(double input) {
        return scenes.apply(motion.isPresent() ? motion.get().reach(input) : 0);
    }

    public Scene start() {
        return at(motion.map(Domain::start).orElse(0.0));
    }

    /** The room the figure takes over its whole motion, from sampled poses. */
    public Bounds bounds() {
        Bounds bounds = start().bounds();
        if (motion.isPresent()) {
            for (double input : motion.get().sampledTo(motion.get().to()).samples(POSES_FOR_BOUNDS)) {
                bounds = bounds.with(at(input).bounds());
            }
        }
        return bounds;
    }
}
