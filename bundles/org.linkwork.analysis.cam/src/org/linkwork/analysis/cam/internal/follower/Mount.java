package org.linkwork.analysis.cam.internal.follower;

import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.quantity.Measure;

/** How the frame carries a follower. The cam's axis is the origin. */
public sealed interface Mount permits Slide, Arm {
    /** What the lift measures. */
    Measure measure();

    /** The knife's edge, the centre of a round tip, or the point of a flat face beside its stem or pivot. */
    Vec2 anchor(double lift);

    /** The unit normal of a flat face, away from the cam; the way the anchor of any other tip moves. */
    Vec2 facing(double lift);

    /** The velocity, for each unit of lift, of the follower's point that is now here. */
    Vec2 motion(Vec2 point);

    /** The follower's counter-clockwise rotation for each unit of lift. */
    double turn();
}
