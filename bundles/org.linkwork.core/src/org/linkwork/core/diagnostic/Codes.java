package org.linkwork.core.diagnostic;

import java.util.List;

/** Diagnostics that every kind of machine shares. */
public final class Codes {
    public static final Code WRONG_DIMENSION =
            Code.error("wrong-dimension", "A value has another dimension than the one due.");
    public static final Code MISSING_UNIT =
            Code.error("missing-unit", "A bare number stands where a physical value is due.");
    public static final Code WRONG_TYPE =
            Code.error("wrong-type", "A value has the wrong form, such as a number where a pair is due.");
    public static final Code OUT_OF_RANGE =
            Code.error("out-of-range", "A value lies outside the range its property allows.");
    public static final Code BAD_TABLE =
            Code.error("bad-table", "A table is too short, out of order, or does not cover the motion.");
    public static final Code TOO_LITTLE_DATA =
            Code.error("too-little-data", "The model leaves something open; the message names what to add.");
    public static final Code TOO_MUCH_DATA =
            Code.error("too-much-data", "The model fixes something twice; the message names what to drop.");
    public static final Code IMPOSSIBLE_DATA =
            Code.error("impossible-data", "The values given cannot all hold in a real machine.");
    public static final Code UNREACHABLE =
            Code.error("unreachable", "A result is asked for at an input the machine does not reach.");
    public static final Code RESULT_CLASH =
            Code.error("result-clash", "An element's name would give one of its results the name of another.");
    public static final Code LIMIT_EXCEEDED =
            Code.error("limit-exceeded", "The job is larger than one of the program's stated limits.");

    private Codes() {}

    public static List<Code> all() {
        return List.of(
                WRONG_DIMENSION,
                MISSING_UNIT,
                WRONG_TYPE,
                OUT_OF_RANGE,
                BAD_TABLE,
                TOO_LITTLE_DATA,
                TOO_MUCH_DATA,
                IMPOSSIBLE_DATA,
                UNREACHABLE,
                RESULT_CLASH,
                LIMIT_EXCEEDED);
    }
}
