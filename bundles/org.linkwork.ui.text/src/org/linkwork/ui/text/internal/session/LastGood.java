package org.linkwork.ui.text.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linkwork.core.study.Study;

/** Keeps models on show while their text is broken. */
final class LastGood {
    private LastGood() {}

    /**
     * @param declared the names of the models that the text now holds, analysed or not
     * @param isReadable whether the text is whole enough for that list to be trusted
     */
    static List<Study> shown(List<Study> before, List<Study> now, List<String> declared, boolean isReadable) {
        List<Study> shown = new ArrayList<>();
        for (String name : declared) {
            if (named(shown, name).isEmpty()) {
                named(now, name).or(() -> named(before, name)).ifPresent(shown::add);
            }
        }
        if (!isReadable) {
            before.stream().filter(old -> !declared.contains(old.name())).forEach(shown::add);
        }
        return List.copyOf(shown);
    }

    static Optional<Study> named(List<Study> studies, String name) {
        return studies.stream().filter(study -> study.name().equals(name)).findFirst();
    }
}
