package org.linkwork.dsl.internal.source;

import java.util.List;
import java.util.Optional;

/** Ends the evaluation of a value. Whatever needs that value fails with the same fault, which is reported once. */
public final class Fault extends RuntimeException {
    /** For a value whose cause of failure a validator has reported. */
    public static final Fault REPORTED = new Fault(null);

    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    Fault(Problem problem) {
        super(problem == null ? "the model has errors" : problem.message(), null, false, false);
        this.problem = problem;
    }

    public Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }

    public Fault withNotes(List<Problem.Note> notes) {
        return problem == null ? this : problem.withNotes(notes).fault();
    }
}
