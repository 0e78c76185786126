package org.linkwork.dsl.internal.eval;

import java.util.Optional;
import java.util.function.Supplier;
import org.linkwork.dsl.internal.value.Datum;
import org.linkwork.dsl.mech.Argument;

/**
 * A value that takes the place of a parameter's own.
 *
 * @param written the argument that gives it, and the scope that is read in; empty when it is set from outside
 */
record Binding(Supplier<Term<Datum>> value, Optional<Written> written) {
    static Binding set(Term<Datum> value) {
        return new Binding(() -> value, Optional.empty());
    }

    static Binding argument(Argument argument, Scope scope) {
        Written written = new Written(argument.getValue(), scope);
        return new Binding(written::compile, Optional.of(written));
    }
}
