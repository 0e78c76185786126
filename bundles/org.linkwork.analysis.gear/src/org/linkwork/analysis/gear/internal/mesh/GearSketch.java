package org.linkwork.analysis.gear.internal.mesh;

import java.util.Optional;
import org.linkwork.analysis.gear.internal.tooth.SpurGear;
import org.linkwork.analysis.gear.internal.tooth.ToothOutline;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.scene.SceneBuilder;
import org.linkwork.core.scene.Shape;
import org.linkwork.core.value.Range;

/** Draws one gear with its teeth and pitch circle. */
public final class GearSketch {
    /** In modules, behind the roots of an internal gear. */
    private static final double RIM = 2;
    /** With fewer teeth the flanks meet at the root; with more, the teeth are too small to see. */
    private static final Range DRAWN = Range.closed(5, 600);

    private final SpurGear gear;
    private final Optional<ToothOutline> outline;

    public GearSketch(SpurGear gear) {
        this(gear, true);
    }

    /** Without its teeth a gear is a circle with one radius. */
    public GearSketch(SpurGear gear, boolean withTeeth) {
        this.gear = gear;
        outline = withTeeth && drawnTeeth(gear) > 0 ? Optional.of(ToothOutline.drawn(gear)) : Optional.empty();
    }

    public static int drawnTeeth(SpurGear gear) {
        return DRAWN.contains(gear.teeth()) ? gear.teeth() : 0;
    }

    public static double outerRadius(SpurGear gear) {
        return gear.isInternal() ? gear.rootRadius() + RIM * gear.form().module() : gear.tipRadius();
    }

    /** With the middle of a tooth in the direction {@code angle}. */
    public void draw(SceneBuilder scene, Site site, Ink ink, Vec2 centre, double angle) {
        scene.pen(site, ink);
        if (outline.isPresent()) {
            scene.path(
                    gear.isInternal() ? Shape.Stroke.LOOP : Shape.Stroke.SOLID,
                    outline.get().placed(centre, angle));
        } else {
            scene.circle(centre, gear.tipRadius()).line(centre, centre.plus(Vec2.polar(gear.tipRadius(), angle)));
        }
        if (gear.isInternal()) {
            scene.circle(centre, outerRadius(gear));
        }
        scene.pen(Ink.CONSTRUCTION).circle(centre, gear.pitchRadius());
    }
}
