package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.linkwork.core.diagnostic.ModelFault;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.internal.Document;
import org.linkwork.dsl.internal.symbol.Symbols;

/**
 * Damages every example, once in its words and once in its numbers, and writes what is left in every format. The user
 * gets findings or results, and never an exception, NaN or a hang. Raise {@code linkwork.rounds} to search further.
 */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("linkwork.rounds", 1);
    private static final long SEED = Long.getLong("linkwork.seed", 1);
    private static final int MUTANTS_PER_PAGE = 41;

    /** Far longer than any mutant needs on a busy machine. */
    private static final Duration HANG = Duration.ofMinutes(2);

    private final List<String> failures = new ArrayList<>();
    private int mutants;

    @Test
    void noMutantBreaksTheProgram() throws IOException {
        for (Path file : Texts.files(Texts.root().resolve("dsl-examples"), ".mech")) {
            String text = Files.readString(file);
            Mutator mutator = new Mutator(
                    text, new Random(SEED + file.getFileName().toString().hashCode()));
            for (int i = 0; i < ROUNDS; i++) {
                attempt(file, text, mutator.words());
                attempt(file, text, mutator.numbers());
            }
        }
        assertEquals("", String.join("\n", failures));
    }

    private void attempt(Path file, String text, String mutant) {
        boolean withPage = ++mutants % MUTANTS_PER_PAGE == 0;
        try {
            assertTimeoutPreemptively(HANG, () -> {
                MechDocument document = Mech.standard().parse(file, mutant);
                check(document);
                export(document, withPage);
            });
        } catch (RuntimeException | AssertionError e) {
            List<String> changed = mutant.lines()
                    .filter(line -> text.lines().noneMatch(line::equals))
                    .toList();
            failures.add(file.getFileName() + " " + changed + ": " + e + " at " + e.getStackTrace()[0]);
        }
    }

    private static void check(MechDocument document) {
        for (Finding finding : document.findings()) {
            String words = finding.message() + " " + finding.hint();
            assertNotEquals("internal-error", finding.code(), words);
            assertFalse(words.matches("(?s).*\\b(NaN|null|Infinity|RULE_\\w+|EOF|viable)\\b.*"), words);
        }
        if (Texts.errors(document).isEmpty()) {
            assertEquals(
                    document.modelNames().size(), document.studies().size(), "a model is dropped without an error");
        }
        assertNotNull(Symbols.in(((Document) document).root()));
        document.formatted().ifPresent(tidy -> {
            assertEquals(document.text().replaceAll("\\s", ""), tidy.replaceAll("\\s", ""));
            assertEquals(Optional.of(tidy), Texts.parse(tidy).formatted());
        });
    }

    private static void export(MechDocument document, boolean withPage) throws IOException {
        assertOnlyNumbers(withPage ? Exports.page(document) : "");
        try {
            assertOnlyNumbers(Exports.of(document));
        } catch (ModelFault metOnDemand) {
            assertOnlyNumbers(metOnDemand.getMessage());
        }
    }

    private static void assertOnlyNumbers(String written) {
        assertFalse(written.contains("NaN") || written.contains("Infinity"), "NaN or Infinity is written");
    }
}
