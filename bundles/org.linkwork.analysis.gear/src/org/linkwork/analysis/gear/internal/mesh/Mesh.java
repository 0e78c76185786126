package org.linkwork.analysis.gear.internal.mesh;

import org.linkwork.analysis.gear.internal.tooth.BasicRack;
import org.linkwork.analysis.gear.internal.tooth.SpurGear;

/** Two involute members at work, of which the first drives. */
public record Mesh(Member driver, Member driven, Mounting mounting, double basePitch) {
    public static Mesh of(SpurGear driver, SpurGear driven, Mounting mounting) {
        return new Mesh(
                Member.of(driver, mounting.angle()),
                Member.of(driven, mounting.angle()),
                mounting,
                driver.form().basePitch());
    }

    /** A pinion driving a rack whose reference line is {@code distance} from its axis. */
    public static Mesh withRack(SpurGear pinion, double rackAddendum, double distance) {
        BasicRack form = pinion.form();
        return new Mesh(
                Member.of(pinion, form.pressureAngle()),
                Member.rack(form, rackAddendum, distance - pinion.pitchRadius()),
                new Mounting(distance, form.pressureAngle()),
                form.basePitch());
    }

    public Mesh reversed() {
        return new Mesh(driven, driver, mounting, basePitch);
    }

    public double approach() {
        return driven.reach();
    }

    public double recess() {
        return driver.reach();
    }

    public double path() {
        return approach() + recess();
    }

    /** Counting only contact between involutes, which undercut and interference cut short. */
    public double usablePath() {
        return Math.max(0, Math.min(driven.reach(), driver.flank()) + Math.min(driver.reach(), driven.flank()));
    }

    /** Along the working pitch circles; negative when the teeth would overlap. */
    public double backlash() {
        return settled(basePitch / Math.cos(mounting.angle()) - driver.thickness() - driven.thickness());
    }

    /** The smaller gap between a tip and a root. */
    public double clearance() {
        return settled(Math.min(driver.rootDepth() - driven.tipHeight(), driven.rootDepth() - driver.tipHeight()));
    }

    /** The sliding speed over the pitch line speed, at a distance from the pitch point. */
    public double sliding(double distance) {
        return Math.abs(distance * (driver.curvature() + driven.curvature()));
    }

    public Member mate(Member member) {
        return member == driver ? driven : driver;
    }

    /** Whether this member's tips pass the point where the line of action touches its mate's base circle. */
    public boolean interferes(Member member) {
        return settled(member.reach() - mate(member).room()) > 0;
    }

    /** The greatest addendum at which this member does not interfere. */
    public double greatestAddendum(Member member) {
        return addendumReaching(member, mate(member).room());
    }

    /** Whether this member's tips pass the end of its mate's involute. */
    public boolean overreaches(Member member) {
        return settled(member.reach() - mate(member).flank()) > 0;
    }

    /** The addendum at which this member's tips cross the line of action so far from the pitch point. */
    public double addendumReaching(Member member, double reach) {
        return member.addendum() - member.tipHeight() + height(member, reach);
    }

    /** How large the gears must be, as a multiple of their size, for this member's tips just not to interfere. */
    public double limitingScale(Member member) {
        return member.tipHeight() / height(member, mate(member).room());
    }

    private double height(Member member, double reach) {
        if (Double.isInfinite(reach)) {
            return reach;
        }
        double excess = reach * (2 * Math.sin(mounting.angle()) + member.curvature() * reach);
        return excess / (1 + Math.sqrt(1 + member.curvature() * excess));
    }

    private double settled(double length) {
        return Math.abs(length) < 1e-9 * basePitch ? 0 : length;
    }
}
