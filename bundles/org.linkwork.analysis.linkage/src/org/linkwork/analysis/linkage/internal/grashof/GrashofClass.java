package org.linkwork.analysis.linkage.internal.grashof;

/** How the shortest and longest links of a loop together compare with the other two. */
public enum GrashofClass {
    GRASHOF("grashof", "<"),
    CHANGE_POINT("change-point", "="),
    NON_GRASHOF("non-grashof", ">");

    private final String word;
    private final String sign;

    GrashofClass(String word, String sign) {
        this.word = word;
        this.sign = sign;
    }

    /** {@code spare} is the length by which the condition is met, negative when it is not. */
    static GrashofClass of(double spare, double noise) {
        return Math.abs(spare) <= noise ? CHANGE_POINT : spare > 0 ? GRASHOF : NON_GRASHOF;
    }

    public String word() {
        return word;
    }

    /** The sign that stands between the two sides of the condition. */
    public String sign() {
        return sign;
    }
}
