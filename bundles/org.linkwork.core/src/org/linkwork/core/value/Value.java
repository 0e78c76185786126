package org.linkwork.core.value;

import java.util.List;
import java.util.function.UnaryOperator;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Series;

/** What an expression evaluates to, before a {@link ValueType} checks it against its property. */
public sealed interface Value {
    /** Words for a message, such as "a length" or "a list". */
    String describe();

    record Scalar(Quantity quantity) implements Value {
        @Override
        public String describe() {
            return quantity.dimension().describe();
        }
    }

    record Flag(boolean value) implements Value {
        @Override
        public String describe() {
            return "true or false";
        }
    }

    /** A string, a word from a list, or the name of another element. */
    record Text(String value) implements Value {
        @Override
        public String describe() {
            return "the word '" + value + "'";
        }
    }

    /** {@code (x, y)}. */
    record Tuple(List<Value> parts) implements Value {
        @Override
        public String describe() {
            return parts.size() == 2 ? "a pair" : parts.size() + " values in parentheses";
        }
    }

    /** {@code [a, b]}. A table is a list of tuples. */
    record Items(List<Value> items) implements Value {
        @Override
        public String describe() {
            return "a list";
        }
    }

    /** An expression of {@code input}. It throws a ModelFault when the input's dimension does not suit it. */
    record Formula(UnaryOperator<Quantity> function) implements Value {
        @Override
        public String describe() {
            return "a formula of the input";
        }
    }

    /** A whole series of another model. */
    record Varying(Series series) implements Value {
        @Override
        public String describe() {
            return "a series";
        }
    }
}
