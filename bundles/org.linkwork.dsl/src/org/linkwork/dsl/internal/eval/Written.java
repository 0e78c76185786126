package org.linkwork.dsl.internal.eval;

import org.linkwork.dsl.internal.value.Datum;
import org.linkwork.dsl.mech.Expression;

/** An expression that names no results of its own model, and the scope it is read in. */
record Written(Expression expression, Scope scope) {
    Term<Datum> compile() {
        return new Compiler(scope, new ValueNames(scope)).compile(expression);
    }
}
