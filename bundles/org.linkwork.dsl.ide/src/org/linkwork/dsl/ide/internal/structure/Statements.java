package org.linkwork.dsl.ide.internal.structure;

import java.util.Map;
import org.linkwork.dsl.ide.internal.Description;

/** The keywords of the language, in words for the user. */
public final class Statements {
    private static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("import", "Brings in the models and parameters of another file, or of a file in a package."),
            Map.entry("param", "Names a value, which instances, sweeps and sliders can override."),
            Map.entry("place", "Puts a copy of another linkage into this one."),
            Map.entry("join", "Joins a pin of the placed linkage to a pin of this one."),
            Map.entry("output", "Names a result that is worked out from others."),
            Map.entry("require", "A condition on results. The check fails when it does not hold."),
            Map.entry("expect", "A value that a result must have, within a tolerance. The check fails otherwise."),
            Map.entry("within", "How far the result may be from the value expected."),
            Map.entry("from", "The lower end of a range."),
            Map.entry("to", "The upper end of a range."),
            Map.entry("for", "Repeats the placement, as in: for i from 1 to 4."),
            Map.entry("on", "The element that carries this one."),
            Map.entry("at", "The element's position."),
            Map.entry("and", "True when both sides are."),
            Map.entry("or", "True when either side is."),
            Map.entry("not", "True when what follows is false."));

    private Statements() {}

    public static Description describe(String keyword) {
        return new Description(keyword, MEANINGS.getOrDefault(keyword, ""));
    }
}
