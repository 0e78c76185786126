package org.linkwork.core.study;

import java.util.List;

/**
 * A model compiled for sweeps and searches: parsed, resolved and checked once, so that a variant recomputes only what
 * depends on the parameters varied. Each instance serves one thread.
 */
public interface ParametricModel {
    /** The parameters varied, in the order {@link #vary} takes them, with the values the file gives them. */
    List<Parameter> parameters();

    /** The model at these SI values. The variant holds until the next call. */
    Variant vary(double... values);

    /** The same model for another thread. */
    ParametricModel copy();
}
