package org.linkwork.analysis.linkage.internal.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.linkwork.analysis.linkage.internal.model.Guide;
import org.linkwork.analysis.linkage.internal.model.Linkage;
import org.linkwork.analysis.linkage.internal.motion.Poses;
import org.linkwork.analysis.linkage.internal.plan.Elbow;
import org.linkwork.analysis.linkage.internal.solve.DrivenMotion;
import org.linkwork.analysis.linkage.internal.step.Group;
import org.linkwork.core.geometry.Vec2;

/** Says which assembly was taken: on which side of its two neighbours each dyad's pin lies at the start. */
record AssemblyNote(DrivenMotion motion) {
    private static final int MOST_LISTED = 6;

    Optional<String> text() {
        Collection<Elbow> elbows = motion.assembly().network().plan().elbows().values();
        Poses start = motion.at(motion.domain().start());
        List<String> sides = new ArrayList<>(elbows.stream()
                .limit(MOST_LISTED)
                .map(elbow -> side(elbow, start))
                .toList());
        motion.assembly().network().forks().stream()
                .filter(fork ->
                        fork instanceof Group && motion.linkage().higherPairs().isEmpty())
                .limit(1)
                .forEach(fork -> sides.add(
                        motion.linkage().names(fork.subject().links()) + " take the pose nearest to the drawing"));
        return sides.isEmpty()
                ? Optional.empty()
                : Optional.of("Assembly at the start: " + String.join("; ", sides)
                        + (elbows.size() > MOST_LISTED ? "; the rest as drawn." : "."));
    }

    private String side(Elbow elbow, Poses start) {
        Linkage linkage = motion.linkage();
        Vec2 from = start.point(elbow.from()).at(0, 0);
        Vec2 arm = start.point(elbow.pin()).at(0, 0).minus(from).unit();
        String pin = linkage.point(elbow.pin()).name();
        String first = linkage.point(elbow.from()).name();
        if (elbow.guide() >= 0) {
            Guide guide = linkage.guides().get(elbow.guide());
            double ahead =
                    start.axes(guide.first(), 0).direction(guide.line().xAxis()).dot(arm);
            return pin + " is " + (Math.abs(ahead) < 1e-7 ? "level with " : ahead > 0 ? "ahead of " : "behind ") + first
                    + " along its guide";
        }
        double left = start.point(elbow.to()).at(0, 0).minus(from).unit().cross(arm);
        return pin + " is " + (Math.abs(left) < 1e-7 ? "on" : left > 0 ? "left of" : "right of") + " the line from "
                + first + " to " + linkage.point(elbow.to()).name();
    }
}
