package org.linkwork.analysis.gear.internal.tooth;

/** The tooth form a gear is cut to, in its plane of rotation. All but the angle are lengths. */
public record BasicRack(double module, double pressureAngle, double addendum, double clearance) {
    /** The usual form: an addendum of one module and a dedendum of 1.25. */
    public static BasicRack fullDepth(double module, double pressureAngle) {
        return new BasicRack(module, pressureAngle, module, 0.25 * module);
    }

    public double pitch() {
        return Math.PI * module;
    }

    public double basePitch() {
        return pitch() * Math.cos(pressureAngle);
    }

    public double dedendum() {
        return addendum + clearance;
    }

    /** The transverse section of a helical gear that has this form square to its teeth. */
    public BasicRack transverse(double helixAngle) {
        double cos = Math.cos(helixAngle);
        return new BasicRack(module / cos, Math.atan(Math.tan(pressureAngle) / cos), addendum, clearance);
    }
}
