package org.linkwork.analysis.gear.internal.exact;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;

/** A sum of named terms with exact factors, none of them 0. As an equation, it equals 0. */
public record Sum(Map<String, BigFraction> terms) {
    public static final Sum ZERO = new Sum(Map.of());
    /** Of the terms' own size: a sum smaller than this is rounding. */
    private static final double NOISE = 1e-9;

    public static Sum of(String name, long factor) {
        return of(name, new BigFraction(factor));
    }

    public static Sum of(String name, BigFraction factor) {
        return ZERO.plus(new Sum(Map.of(name, factor)));
    }

    /** A measured ratio as the simplest fraction that is within rounding of it. */
    public static BigFraction simplest(double ratio) {
        if (Math.abs(ratio) < 1e-4 || Math.abs(ratio) > 1e4) {
            return new BigFraction(ratio);
        }
        return BigFraction.convergent(
                        ratio, 60, (top, bottom) -> Math.abs((double) top / bottom - ratio) <= 1e-13 * Math.abs(ratio))
                .getKey();
    }

    public BigFraction factor(String name) {
        return terms.getOrDefault(name, BigFraction.ZERO);
    }

    public boolean has(String name) {
        return terms.containsKey(name);
    }

    public Sum plus(Sum other) {
        Map<String, BigFraction> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((name, factor) -> sum.merge(name, factor, BigFraction::add));
        sum.values().removeIf(factor -> factor.signum() == 0);
        return new Sum(Collections.unmodifiableMap(sum));
    }

    public Sum times(BigFraction factor) {
        Map<String, BigFraction> product = new LinkedHashMap<>(terms);
        product.replaceAll((name, own) -> own.multiply(factor));
        return ZERO.plus(new Sum(product));
    }

    /** With only the terms whose names pass. */
    public Sum keeping(Predicate<String> names) {
        Map<String, BigFraction> kept = new LinkedHashMap<>(terms);
        kept.keySet().removeIf(names.negate());
        return new Sum(Collections.unmodifiableMap(kept));
    }

    /** Exactly 0 when the terms cancel but for rounding. */
    public double value(Map<String, Double> values) {
        double sum = 0;
        double size = 0;
        for (Map.Entry<String, BigFraction> term : terms.entrySet()) {
            double part = term.getValue().doubleValue() * values.get(term.getKey());
            sum += part;
            size += Math.abs(part);
        }
        return Math.abs(sum) <= NOISE * size ? 0 : sum;
    }

    /** Such as "-5/14" or "3". */
    public static String text(BigFraction fraction) {
        return fraction.getNumerator() + (fraction.isInteger() ? "" : "/" + fraction.getDenominator());
    }

    /** Such as "y - 2/3 x". */
    public String text() {
        StringBuilder text = new StringBuilder();
        terms.forEach((name, factor) -> {
            boolean isNegative = factor.signum() < 0;
            text.append(text.isEmpty() ? (isNegative ? "-" : "") : (isNegative ? " - " : " + "));
            text.append(factor.abs().equals(BigFraction.ONE) ? "" : text(factor.abs()) + " ")
                    .append(name);
        });
        return text.isEmpty() ? "0" : text.toString();
    }
}
