package org.linkwork.core.study;

import java.util.Optional;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.value.Range;

/**
 * A numeric parameter of a model.
 *
 * @param value SI, after any override
 * @param unit the unit it is written in
 * @param isDerived whether a formula gives it rather than a plain number
 */
public record Parameter(
        String name,
        double value,
        Measure measure,
        Unit unit,
        Optional<Range> range,
        boolean isDerived,
        String documentation) {}
