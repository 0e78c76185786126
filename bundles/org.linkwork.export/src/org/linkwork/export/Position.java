package org.linkwork.export;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.core.report.Domain;
import org.linkwork.core.report.Series;
import org.linkwork.core.study.Study;

/** Where series are read and figures drawn: one input is moved, and the others stay at their starts. */
public final class Position {
    public static final Position START = new Position("", 0);

    private final String domainName;
    private final double input;

    private Position(String domainName, double input) {
        this.domainName = domainName;
        this.input = input;
    }

    /**
     * Moves the first of the study's inputs that has this dimension. A model in which nothing varies stays as it is.
     * Throws a ModelFault when no input has that dimension or the machine does not reach the value.
     */
    public static Position at(Study study, Quantity input) {
        List<Domain> domains = Stream.concat(
                        study.report().domain().stream(),
                        study.results().stream()
                                .filter(Series.class::isInstance)
                                .map(s -> ((Series) s).domain()))
                .distinct()
                .toList();
        Optional<Domain> moved =
                domains.stream().filter(d -> input.fits(d.measure())).findFirst();
        if (moved.isPresent()) {
            moved.get().reach(input.si());
            return new Position(moved.get().name(), input.si());
        }
        if (domains.isEmpty()) {
            return START;
        }
        List<String> due =
                domains.stream().map(d -> d.measure().describe()).distinct().toList();
        String message = "the input of " + study.name() + " is " + Phrases.any(due) + ", not "
                + input.dimension().describe();
        throw Codes.WRONG_DIMENSION.at(Site.MODEL, message).fault();
    }

    /** The input on a domain, in SI. */
    public double on(Domain domain) {
        return moves(domain) ? input : domain.start();
    }

    /** The moved input between the ends of the study's main domain, or empty when that stays at its start. */
    public OptionalDouble main(Study study) {
        return study.report()
                .domain()
                .filter(this::moves)
                .map(d -> d.resolve(input))
                .orElse(OptionalDouble.empty());
    }

    private boolean moves(Domain domain) {
        return domain.name().equals(domainName);
    }
}
