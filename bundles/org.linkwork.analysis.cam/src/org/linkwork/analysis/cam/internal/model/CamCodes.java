package org.linkwork.analysis.cam.internal.model;

import org.linkwork.core.diagnostic.Code;

/** The diagnostics of cams. */
public final class CamCodes {
    public static final Code FOLLOWER_MISSES = Code.error(
            "follower-misses-cam", "The follower is so placed that it cannot touch the cam throughout its lift.");
    public static final Code UNDERCUT = Code.warning(
            "cam-undercut", "The profile would have a cusp or cross itself, so the follower cannot keep to its lift.");
    public static final Code VELOCITY_JUMP =
            Code.warning("velocity-jump", "The follower's velocity jumps, so its acceleration is unbounded.");
    public static final Code STEEP = Code.warning("cam-too-steep", "The pressure angle goes over the limit given.");
    public static final Code LEAVES =
            Code.warning("follower-leaves-cam", "The spring cannot keep the follower on the cam at this speed.");

    public static final Code HITS_PIVOT =
            Code.warning("cam-hits-pivot", "The cam sweeps through the pivot of its swinging follower.");

    private CamCodes() {}
}
