package org.linkwork.analysis.cam.internal.report;

import java.util.List;
import java.util.Optional;
import org.linkwork.analysis.cam.internal.lift.Joint;
import org.linkwork.analysis.cam.internal.lift.Lift;
import org.linkwork.analysis.cam.internal.model.CamCodes;
import org.linkwork.analysis.cam.internal.model.Loading;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.report.Extreme;

/** Reports what a rigid follower with no friction asks of its cam. */
final class Forces {
    private final CamJob job;
    private final Loading loading;

    private Forces(CamJob job, Loading loading) {
        this.job = job;
        this.loading = loading;
    }

    /** Reports contact force and torque when the follower is loaded. */
    static Optional<Forces> report(CamJob job) {
        Optional<Forces> forces =
                Loading.read(job.model(), job.follower(), job.swings()).map(loading -> new Forces(job, loading));
        forces.ifPresent(Forces::series);
        return forces;
    }

    private void series() {
        int sense = job.cam().sense();
        job.plotted(
                "Contact force",
                CamResults.CONTACT_FORCE,
                new TurnSignal(
                        job.program(),
                        lift -> loading.effort(lift, job.speed())
                                / job.cam().contact(lift).lever(),
                        joint -> List.of(blow(joint))));
        job.plotted(
                "Torque on the cam",
                CamResults.TORQUE,
                new TurnSignal(
                        job.program(),
                        lift -> sense * loading.effort(lift, job.speed()) * lift.first(),
                        joint -> List.of(
                                sense * blow(joint) * joint.within(0.25).first(),
                                sense * blow(joint) * joint.within(0.75).first())));
    }

    private double blow(Joint joint) {
        return loading.inertia() * joint.jump(1);
    }

    /** For a follower that only its loads hold on the cam. */
    void reportJump() {
        boolean isPressed = loading.steady() >= 0;
        Extreme worst = new TurnSignal(job.program(), this::demand, joint -> List.of(-blow(joint))).greatest();
        double jumpSpeed = isPressed ? 1 / Math.sqrt(Math.max(0, worst.value())) : 0;
        job.report().put(CamResults.JUMP_SPEED, jumpSpeed);
        if (jumpSpeed < job.speed() * (1 - 1e-9)) {
            String when = jumpSpeed == 0 ? "at any speed" : "above " + Measure.ANGULAR_SPEED.format(jumpSpeed);
            double angle = isPressed ? worst.input() : 0;
            job.report()
                    .add(CamCodes.LEAVES
                            .at(
                                    job.siteAt(angle),
                                    "the follower leaves the cam at " + Measure.ANGLE.format(angle) + " " + when)
                            .withHint(cure()));
        }
    }

    /** One over the square of the speed at which contact is lost here. */
    private double demand(Lift lift) {
        double pulling = -loading.inertia() * lift.second();
        boolean slows = lift.second() < -1e-9 * job.program().stroke() && pulling > 0;
        return slows ? pulling / Math.max(0, loading.pressing(lift)) : 0;
    }

    private String cure() {
        if (job.program().joints().stream().anyMatch(joint -> blow(joint) < 0)) {
            return "no spring can follow a sudden drop in velocity: use a law that ends at rest";
        }
        double lacking = job.program()
                .greatest(lift -> -loading.effort(lift, job.speed()))
                .value();
        return "a spring with " + (job.swings() ? Measure.TORQUE : Measure.FORCE).format(lacking)
                + " more preload keeps it on";
    }
}
