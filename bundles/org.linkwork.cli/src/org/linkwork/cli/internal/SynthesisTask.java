package org.linkwork.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.linkwork.analysis.design.internal.synthesis.Answer;
import org.linkwork.analysis.design.internal.synthesis.Unsolvable;
import org.linkwork.core.quantity.Measure;
import org.linkwork.core.quantity.Unit;
import org.linkwork.core.quantity.Units;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;
import picocli.CommandLine.Option;

/** A task of {@code synthesize}. Its answer is written only once the solver has borne it out. */
abstract class SynthesisTask extends Subcommand {
    private static final Pattern UNIT = Pattern.compile("\\d\\s*(\\p{L}+)");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.mech",
            order = 100,
            description = "A new file to write (default: standard output).")
    private Path output;

    @Option(names = "--force", order = 101, description = "Replace that file if it exists.")
    private boolean force;

    @Option(names = "--name", paramLabel = "NAME", order = 102, description = "The model's name.")
    private String name;

    abstract Answer solve();

    abstract String usualName();

    @Override
    final void run(Console console) {
        if (name != null && !name.matches("[\\p{L}_][\\p{L}\\d_]*")) {
            throw new UsageException("--name takes letters, digits and '_', and cannot start with a digit");
        }
        if (output != null && !force && Files.isRegularFile(output)) {
            throw new UsageException(output + " exists already; --force replaces it");
        }
        try {
            deliver(solve(), console);
        } catch (Unsolvable refusal) {
            ("linkwork: " + refusal.getMessage()).lines().forEach(console::say);
            console.fail();
        }
    }

    private void deliver(Answer answer, Console console) {
        Path file = output != null ? output : Path.of("(answer)");
        MechDocument draft = Mech.standard().parse(file, answer.text(name != null ? name : usualName()));
        MechDocument tidy =
                draft.formatted().map(text -> Mech.standard().parse(file, text)).orElse(draft);
        tidy.findings().forEach(console::report);
        answer.shortfall().ifPresent(what -> console.say("linkwork: warning: " + what));
        if (console.status() != 0) {
            console.say("linkwork: the answer is rejected, because the solver finds these faults in it");
        } else if (output == null) {
            console.out().print(tidy.text());
        } else if (console.save(output, tidy.text())) {
            console.print(answer.purpose());
            answer.remarks().forEach(console::print);
            console.say("Wrote " + output + ".");
        }
    }

    /** The first unit of length in a text, so that the answer is in the user's own. */
    static Unit lengthUnit(String text) {
        return UNIT.matcher(text)
                .results()
                .flatMap(word -> Units.named(word.group(1)).stream())
                .filter(unit -> unit.dimension().equals(Measure.LENGTH.dimension()))
                .findFirst()
                .orElse(Units.of("mm"));
    }

    /** A length above zero. */
    static double length(String text, String option) {
        return within(Amounts.si(text, Measure.LENGTH, option), 1e-9, 1e6, option + " must be from 1 nm to 1000 km");
    }

    /** The slow stroke's time over the quick one's, whichever way round it is given. */
    static double timeRatio(String text) {
        double ratio =
                within(Amounts.si(text, Measure.NUMBER, "--ratio"), 1e-3, 1e3, "--ratio must be from 0.001 to 1000");
        return Math.max(ratio, 1 / ratio);
    }

    static double within(double value, double low, double high, String refusal) {
        if (!(value >= low && value <= high)) {
            throw new UsageException(refusal);
        }
        return value;
    }
}
