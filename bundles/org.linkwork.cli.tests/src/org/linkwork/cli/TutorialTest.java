package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Follows the tutorial: each model becomes wiper.mech, and each command must print what the page shows. */
class TutorialTest extends ModelFolder {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(mech|console)\\R(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ linkwork (.*)\\R((?:[^$].*\\R|\\R)*)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{9,}");

    @Test
    void everyPrintedOutputIsTrue() throws IOException {
        int commands = 0;
        String page = Files.readString(Run.ROOT.resolve("docs/tutorial.md"));
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            if (block.group(1).equals("mech")) {
                write("wiper.mech", block.group(2));
                continue;
            }
            for (MatchResult command : COMMAND.matcher(block.group(2)).results().toList()) {
                assertEquals(plain(command.group(2)), plain(printedBy(command.group(1))), command.group(1));
                commands++;
            }
        }
        assertTrue(commands > 0);
        assertEquals(page.lines().filter(line -> line.startsWith("$ ")).count(), commands);
    }

    private String printedBy(String command) {
        Run run = Run.of(WORD.matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .map(word -> word.startsWith("wiper.") ? path(word) : word)
                .toArray(String[]::new));
        // The page leaves out the last line of an analysis, which counts the results not shown.
        return (run.err() + run.out()).replace(folder + File.separator, "").replaceAll("--all shows .*", "");
    }

    /** Line ends, and digits that rounding decides, may differ. */
    private static String plain(String text) {
        return LONG_NUMBER
                .matcher(String.join("\n", text.strip().lines().toList()))
                .replaceAll(number -> String.format(Locale.ROOT, "%.6f", Double.parseDouble(number.group())));
    }
}
