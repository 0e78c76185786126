package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.linkwork.core.report.Figure;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.internal.Document;
import org.linkwork.dsl.internal.symbol.Symbols;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;
import org.linkwork.dsl.internal.syntax.Scanner;

/** Damages the examples at random. Whatever comes of it, the user gets findings and never an exception. */
class MutationTest {
    private static final int MUTANTS = Integer.getInteger("linkwork.mutants", 400);
    private static final long SEED = Long.getLong("linkwork.seed", 1);
    private static final List<String> INSERTS = List.of(
            "{", "}", "(", ")", "[", "]", ",", ".", "=", "-", "^", "/", "\n", "\"", "/*", "at", "on", "param", "place",
            "join", "for", "not", "frame", "input", "mm", "deg", "²", "%", "\u0007", "😀");
    private static final List<String> NUMBERS = List.of("0", "-1", "1e-300", "1e300", "1e-9", "1e9", "0.5", "3", "360");

    @Test
    void noMutantBreaksTheProgram() throws IOException {
        List<Path> files = Texts.files(Texts.root().resolve("dsl-examples"), ".mech");
        Random random = new Random(SEED);
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < MUTANTS; i++) {
            Path file = files.get(random.nextInt(files.size()));
            String text = Files.readString(file);
            String mutant = mutate(text, random);
            try {
                check(Mech.standard().parse(file, mutant));
            } catch (RuntimeException | AssertionError e) {
                List<String> changed = mutant.lines()
                        .filter(line -> text.lines().noneMatch(line::equals))
                        .toList();
                failures.add("mutant " + i + " of " + file.getFileName() + " " + changed + ": " + e + " at "
                        + e.getStackTrace()[0]);
            }
        }
        assertEquals("", String.join("\n", failures));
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
            document.studies().forEach(study -> study.report().mainFigure().ifPresent(Figure::start));
        }
        assertNotNull(Symbols.in(((Document) document).root()));
        document.formatted().ifPresent(tidy -> {
            assertEquals(document.text().replaceAll("\\s", ""), tidy.replaceAll("\\s", ""));
            assertEquals(Optional.of(tidy), Texts.parse(tidy).formatted());
        });
    }

    private static String mutate(String text, Random random) {
        List<Lexeme> visible =
                Scanner.scan(text).stream().filter(lexeme -> !lexeme.isHidden()).toList();
        Lexeme target = pick(visible, random);
        Lexeme number = pick(ofRole(visible, Role.NUMBER, target), random);
        int lineStart = text.lastIndexOf('\n', target.start()) + 1;
        int lineEnd = text.indexOf('\n', target.start()) + 1;
        return switch (random.nextInt(10)) {
            case 0 -> replace(text, target, "");
            case 1 -> replace(text, target, pick(INSERTS, random) + " " + target.text());
            case 2 -> replace(text, target, pick(visible, random).text());
            case 3 -> text.substring(0, target.end());
            case 4 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 5 -> text.substring(0, lineEnd) + text.substring(lineStart);
            case 6 ->
                replace(
                        text,
                        target,
                        pick(ofRole(visible, target.role(), target), random).text());
            default -> replace(text, number, pick(NUMBERS, random));
        };
    }

    private static List<Lexeme> ofRole(List<Lexeme> lexemes, Role role, Lexeme otherwise) {
        List<Lexeme> found =
                lexemes.stream().filter(lexeme -> lexeme.role() == role).toList();
        return found.isEmpty() ? List.of(otherwise) : found;
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static String replace(String text, Lexeme lexeme, String replacement) {
        return text.substring(0, lexeme.start()) + replacement + text.substring(lexeme.end());
    }
}
