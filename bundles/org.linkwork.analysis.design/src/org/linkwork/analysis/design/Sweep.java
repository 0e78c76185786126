package org.linkwork.analysis.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.linkwork.analysis.design.internal.OrderedWork;
import org.linkwork.core.quantity.Numbers;
import org.linkwork.core.report.Result;
import org.linkwork.core.report.ResultKey;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Parameter;
import org.linkwork.core.study.ParametricModel;
import org.linkwork.core.study.Variant;

/** Every combination of some parameters' values, solved on all cores. The last axis changes fastest. */
public final class Sweep {
    public static final long MOST_VARIANTS = 100_000_000;

    /** How many variants are tried in search of one that shows what the results are. */
    private static final int PROBES = 256;

    private final ParametricModel model;
    private final List<Axis> axes;
    private final long size;

    /**
     * Takes an axis for each of the model's parameters.
     *
     * @throws IllegalArgumentException with a message for the user, when there are too many variants
     */
    public Sweep(ParametricModel model, List<Axis> axes) {
        if (axes.size() != model.parameters().size()) {
            throw new IllegalArgumentException("each varied parameter needs one axis");
        }
        double variants = axes.stream().mapToDouble(Axis::count).reduce(1, (a, b) -> a * b);
        if (variants > MOST_VARIANTS) {
            throw new IllegalArgumentException(
                    "a sweep has at most " + MOST_VARIANTS + " variants, not " + Numbers.format(variants, 10));
        }
        this.model = model;
        this.axes = List.copyOf(axes);
        this.size = (long) variants;
    }

    public long size() {
        return size;
    }

    /** The results' names and measures, from the file's own values or a sample of variants; empty if none is sound. */
    public Optional<List<ResultKey>> columns() {
        double[] written =
                model.parameters().stream().mapToDouble(Parameter::value).toArray();
        Variant variant = model.vary(written);
        long probes = Math.min(size, PROBES);
        for (long i = 0; i < probes && variant.fault().isPresent(); i++) {
            variant = model.vary(values(i * (size - 1) / Math.max(1, probes - 1)));
        }
        return variant.fault().isPresent()
                ? Optional.empty()
                : Optional.of(variant.results().stream().map(Result::key).toList());
    }

    /**
     * Hands the rows over in order, on the calling thread, and keeps none of them. Interrupting that thread ends the
     * sweep with a CancellationException; an exception from {@code rows} ends it too.
     */
    public void run(Consumer<SweepRow> rows) {
        ThreadLocal<ParametricModel> own = ThreadLocal.withInitial(model::copy);
        new OrderedWork<>(size, index -> row(own.get(), index)).run(rows);
    }

    private SweepRow row(ParametricModel compiled, long index) {
        double[] values = values(index);
        Variant variant = compiled.vary(values);
        Optional<Finding> fault = variant.fault();
        return new SweepRow(index, values, fault.isPresent() ? List.of() : variant.results(), fault);
    }

    private double[] values(long index) {
        double[] values = new double[axes.size()];
        long rest = index;
        for (int i = values.length - 1; i >= 0; i--) {
            Axis axis = axes.get(i);
            values[i] = axis.value((int) (rest % axis.count()));
            rest /= axis.count();
        }
        return values;
    }
}
