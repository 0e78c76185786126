package org.linkwork.analysis.gear.internal.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linkwork.analysis.gear.internal.mesh.GearSketch;
import org.linkwork.analysis.gear.internal.mesh.Mesh;
import org.linkwork.analysis.gear.internal.tooth.RackOutline;
import org.linkwork.analysis.gear.internal.tooth.SpurGear;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.Scene;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.scene.Symbol;

/** Draws a pinion at the origin in mesh with a wheel to its right or a rack below, with the driving flanks touching. */
final class MeshScene {
    private final Site pinionSite;
    private final Site mateSite;
    private final SpurGear pinion;
    private final Optional<SpurGear> wheel;
    private final GearSketch pinionSketch;
    private final Optional<GearSketch> wheelSketch;
    private final Mesh mesh;
    private final int sense;
    /** 1 when the pinion drives, -1 when it is driven. */
    private final int lead;
    /** From the pinion's axis to the pitch point. */
    private final double towards;

    /** {@code mesh} is as if the pinion drove. */
    MeshScene(
            Site pinionSite,
            Site mateSite,
            SpurGear pinion,
            Optional<SpurGear> wheel,
            Mesh mesh,
            int sense,
            boolean pinionDrives) {
        this.pinionSite = pinionSite;
        this.mateSite = mateSite;
        this.pinion = pinion;
        this.wheel = wheel;
        this.mesh = mesh;
        this.sense = sense;
        pinionSketch = new GearSketch(pinion);
        wheelSketch = wheel.map(GearSketch::new);
        lead = pinionDrives ? 1 : -1;
        towards = wheel.isPresent() ? 0 : -Math.PI / 2;
    }

    Scene at(double angle) {
        SceneBuilder scene = new SceneBuilder();
        double slack = -lead * sense * mesh.backlash() / 2;
        if (wheel.isPresent()) {
            SpurGear gear = wheel.get();
            Vec2 centre = new Vec2(gear.side() * mesh.mounting().distance(), 0);
            double turned = pinion.mateAngle(angle, gear, centre.angle())
                    - slack * mesh.driven().curvature();
            wheelSketch.orElseThrow().draw(scene, mateSite, Ink.MATE, centre, turned);
            axis(scene, centre, gear);
        } else {
            rack(scene, pinion.pitchRadius() * (angle - towards) + slack);
        }
        pinionSketch.draw(scene, pinionSite, Ink.BODY, Vec2.ZERO, angle);
        axis(scene, Vec2.ZERO, pinion);
        scene.pen(Ink.DRIVE).mark(sense > 0 ? Symbol.TURN_LEFT : Symbol.TURN_RIGHT, Vec2.ZERO, Math.PI / 2);
        contacts(scene, angle);
        return scene.build();
    }

    private static void axis(SceneBuilder scene, Vec2 centre, SpurGear gear) {
        scene.pen(Ink.CONSTRUCTION).circle(centre, gear.baseRadius());
        scene.pen(Ink.FRAME).mark(Symbol.GROUND, centre).mark(Symbol.PIN, centre);
    }

    private void rack(SceneBuilder scene, double travel) {
        // Teeth of any height are drawn, even impossible ones, but the rack does not grow without bound.
        double reach = 1.3 * Math.min(pinion.tipRadius(), 2 * pinion.pitchRadius());
        Vec2 level = new Vec2(0, -mesh.mounting().distance());
        double back = -pinion.form().dedendum() - 2 * pinion.form().module();
        List<Vec2> outline =
                new ArrayList<>(RackOutline.window(pinion.form(), mesh.driven().addendum(), reach, travel));
        outline.addAll(List.of(new Vec2(reach, back), new Vec2(-reach, back)));
        scene.pen(mateSite, Ink.MATE)
                .path(Shape.Stroke.SOLID, outline.stream().map(level::plus).toList());
        scene.pen(Ink.CONSTRUCTION).line(new Vec2(-reach, level.y()), new Vec2(reach, level.y()));
    }

    /** The path of contact and the points that touch now. Distances along it count towards the pinion's tips. */
    private void contacts(SceneBuilder scene, double angle) {
        double radius = mesh.driver().radius();
        int flank = sense * lead;
        Vec2 pitchPoint = Vec2.polar(radius, towards);
        Vec2 along =
                Vec2.polar(1, towards + flank * (Math.PI / 2 - mesh.mounting().angle()));
        double from = -Math.min(mesh.approach(), mesh.driver().flank());
        double to = Math.min(mesh.recess(), mesh.driven().flank());
        scene.pen(Site.MODEL, Ink.TRACE).line(pitchPoint.plus(along.times(from)), pitchPoint.plus(along.times(to)));
        double one = pinion.baseRadius() * (flank * (angle - towards) + pinion.halfAngle(radius));
        double first = one + mesh.basePitch() * Math.ceil((from - one) / mesh.basePitch());
        for (double distance = first; distance <= to; distance += mesh.basePitch()) {
            scene.mark(Symbol.POINT, pitchPoint.plus(along.times(distance)));
        }
    }
}
