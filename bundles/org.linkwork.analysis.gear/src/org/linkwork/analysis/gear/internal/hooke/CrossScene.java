package org.linkwork.analysis.gear.internal.hooke;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Symbol;

/** A schematic of shafts, forks and crosses, projected on the plane of the shafts. */
record CrossScene(List<Cross> crosses) {
    private static final double ARM = 0.03;
    private static final double SHAFT = 0.16;

    /** A joint, with the angle of its driving fork against the input. */
    record Cross(double bend, DoubleUnaryOperator fork) {}

    Scene at(double input) {
        SceneBuilder scene = new SceneBuilder();
        Vec2 centre = Vec2.ZERO;
        double heading = 0;
        scene.pen(Ink.TEXT).label(new Vec2(-SHAFT / 2, 0), "driving");
        for (int i = 0; i < crosses.size(); i++) {
            Cross cross = crosses.get(i);
            double onward = heading + (i == 0 ? cross.bend() : -cross.bend());
            double in = cross.fork().applyAsDouble(input);
            double out = Spin.driving(in).through(cross.bend()).angle();
            Vec2 first = Vec2.polar(ARM * Math.cos(in), heading).normal();
            Vec2 second = Vec2.polar(-ARM * Math.sin(out), onward).normal();
            fork(scene.pen(i == 0 ? Ink.DRIVE : Ink.BODY), centre, first, heading + Math.PI);
            fork(scene.pen(i + 1 == crosses.size() ? Ink.MATE : Ink.BODY), centre, second, onward);
            scene.pen(Ink.FRAME)
                    .link(centre.minus(first), centre.plus(first))
                    .link(centre.minus(second), centre.plus(second));
            for (Vec2 arm : List.of(first, second)) {
                scene.mark(Symbol.PIN, centre.plus(arm)).mark(Symbol.PIN, centre.minus(arm));
            }
            heading = onward;
            centre = centre.plus(Vec2.polar(SHAFT, heading));
        }
        return scene.pen(Ink.TEXT)
                .label(centre.minus(Vec2.polar(SHAFT / 2, heading)), "driven")
                .buildSchematic();
    }

    private static void fork(SceneBuilder scene, Vec2 centre, Vec2 arm, double towardsShaft) {
        Vec2 root = centre.plus(Vec2.polar(1.4 * ARM, towardsShaft));
        scene.link(root, centre.plus(Vec2.polar(SHAFT / 2, towardsShaft)))
                .link(root.minus(arm), root.plus(arm))
                .link(root.plus(arm), centre.plus(arm))
                .link(root.minus(arm), centre.minus(arm));
    }
}
