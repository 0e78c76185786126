package org.linkwork.analysis.linkage.internal.plan;

import java.util.List;
import org.linkwork.analysis.linkage.internal.model.DrivenLinkage;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.step.Fork;
import org.linkwork.analysis.linkage.internal.step.Step;

/** A plan bound to one variant. The forks are in the order solved. */
public record Network(Plan plan, DrivenLinkage driven, Step[] steps, List<Fork> forks) {
    public Linkage linkage() {
        return driven.linkage();
    }

    public Step point(int point) {
        return steps[plan.nodeStep(point)];
    }

    public Step origin(int link) {
        return point(Nodes.origin(linkage(), link));
    }

    public Step axis(int link) {
        return steps[plan.axisStep(link)];
    }
}
