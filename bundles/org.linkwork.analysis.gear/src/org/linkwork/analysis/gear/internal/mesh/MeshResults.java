package org.linkwork.analysis.gear.internal.mesh;

import java.util.List;
import java.util.function.UnaryOperator;
import org.linkwork.core.geometry.Vec3;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.ReportBuilder;
import org.linkwork.core.report.ResultKey;

/** Reports the geometry, speeds and forces of one mesh. {@code naming} gives each key its name in the report. */
public record MeshResults(ReportBuilder report, UnaryOperator<ResultKey> naming, Mesh mesh) {
    public static final ResultKey DISTANCE =
            length("centreDistance", "The distance between the axes, or to a rack's reference line.");
    public static final ResultKey ANGLE = ResultKey.number(
            "workingPressureAngle",
            Measure.ANGLE,
            "The pressure angle as the gears are mounted, in the plane of rotation.");
    public static final ResultKey BACKLASH = length("backlash", "The play along the working pitch circles.");
    public static final ResultKey CLEARANCE = length("clearance", "The smaller gap between a tip and a root.");
    public static final ResultKey APPROACH = length("approach", "The path of contact before the pitch point.");
    public static final ResultKey RECESS = length("recess", "The path of contact after the pitch point.");
    public static final ResultKey PATH =
            length("pathOfContact", "The length of the line of action between the two tip circles.");
    public static final ResultKey ARC =
            length("arcOfContact", "The arc that the pitch circles roll through while a pair of teeth touch.");
    public static final ResultKey CONTACT_RATIO =
            ResultKey.number("contactRatio", Measure.NUMBER, "The path of contact over the base pitch.");
    public static final ResultKey USABLE_RATIO = ResultKey.number(
            "usableContactRatio", Measure.NUMBER, "The contact ratio, less what undercut and interference take away.");
    public static final ResultKey INTERFERENCE = ResultKey.flag(
            "interference", "Whether a tip passes the point where the line of action touches its mate's base circle.");
    public static final ResultKey PITCH_SPEED = ResultKey.number(
            "pitchLineSpeed", Measure.RUNNING_SPEED, "The speed of the pitch circles past the line of centres.");
    public static final ResultKey SLIDING_START =
            ResultKey.number("slidingAtStart", Measure.RUNNING_SPEED, "The sliding speed as a pair of teeth meets.");
    public static final ResultKey SLIDING_END =
            ResultKey.number("slidingAtEnd", Measure.RUNNING_SPEED, "The sliding speed as a pair of teeth parts.");
    public static final ResultKey TANGENTIAL = force("tangentialForce", "The tooth force along the pitch circles.");
    public static final ResultKey RADIAL = force("radialForce", "The tooth force that parts the gears.");
    public static final ResultKey NORMAL = force("normalForce", "The whole tooth force, square to the flanks.");
    public static final List<ResultKey> ALL = List.of(
            DISTANCE,
            ANGLE,
            BACKLASH,
            CLEARANCE,
            APPROACH,
            RECESS,
            PATH,
            ARC,
            CONTACT_RATIO,
            USABLE_RATIO,
            INTERFERENCE,
            PITCH_SPEED,
            SLIDING_START,
            SLIDING_END,
            TANGENTIAL,
            RADIAL,
            NORMAL);

    public void geometry() {
        put(DISTANCE, mesh.mounting().distance());
        put(ANGLE, mesh.mounting().angle());
        put(BACKLASH, mesh.backlash());
        put(CLEARANCE, mesh.clearance());
        put(APPROACH, mesh.approach());
        put(RECESS, mesh.recess());
        put(PATH, mesh.path());
        put(ARC, mesh.path() / Math.cos(mesh.mounting().angle()));
        put(CONTACT_RATIO, mesh.path() / mesh.basePitch());
        put(USABLE_RATIO, mesh.usablePath() / mesh.basePitch());
        report.put(naming.apply(INTERFERENCE), mesh.interferes(mesh.driver()) || mesh.interferes(mesh.driven()));
    }

    public void speeds(double pitchLineSpeed) {
        put(PITCH_SPEED, pitchLineSpeed);
        put(SLIDING_START, pitchLineSpeed * mesh.sliding(mesh.approach()));
        put(SLIDING_END, pitchLineSpeed * mesh.sliding(mesh.recess()));
    }

    /** Magnitudes, with no friction. */
    public void forces(double tangential, double axial) {
        double radial = tangential * Math.tan(mesh.mounting().angle());
        put(TANGENTIAL, tangential);
        put(RADIAL, radial);
        put(NORMAL, new Vec3(tangential, radial, axial).length());
    }

    private void put(ResultKey key, double value) {
        report.put(naming.apply(key), value);
    }

    private static ResultKey length(String name, String meaning) {
        return ResultKey.number(name, Measure.LENGTH, meaning);
    }

    private static ResultKey force(String name, String meaning) {
        return ResultKey.number(name, Measure.FORCE, meaning);
    }
}
