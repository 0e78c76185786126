package org.linkwork.analysis.design.internal.synthesis;

import java.util.List;
import java.util.Optional;

/**
 * A synthesised machine as the text of a model, whose {@code expect}s state the task.
 *
 * @param remarks sentences on how good it is, which also head the model
 * @param shortfall the part of the task that it does not meet, if any
 */
public record Answer(
        String kind, String purpose, List<String> remarks, List<String> members, Optional<String> shortfall) {
    Answer(String kind, String purpose, List<String> remarks, List<String> members) {
        this(kind, purpose, remarks, members, Optional.empty());
    }

    public String text(String name) {
        StringBuilder text = new StringBuilder("/// " + purpose + "\n");
        remarks.forEach(remark -> text.append("/// ").append(remark).append('\n'));
        shortfall.ifPresent(what -> text.append("/// Beware: ").append(what).append(".\n"));
        text.append(kind).append(' ').append(name).append(" {\n");
        members.forEach(
                member -> text.append(member.isEmpty() ? "" : "  " + member).append('\n'));
        return text.append("}\n").toString();
    }
}
