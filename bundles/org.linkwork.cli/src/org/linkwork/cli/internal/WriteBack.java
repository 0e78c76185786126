package org.linkwork.cli.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.linkwork.core.io.FileErrors;
import org.linkwork.core.io.TextFile;
import org.linkwork.core.io.WholeFiles;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.Replacement;

/** Writes new values of a model's parameters into its file, and changes nothing else in it. */
record WriteBack(MechDocument document, String model, Console console) {
    /** Unless {@code isWanted} already, it asks on a terminal and only says how elsewhere. */
    void offer(Map<String, String> values, boolean isWanted) throws IOException {
        if (isWanted || ProgressLine.isTerminal(0) && ProgressLine.isTerminal(2) && isAccepted()) {
            write(values);
        } else {
            console.say("--write puts these values into " + document.file() + ".");
        }
    }

    private boolean isAccepted() throws IOException {
        console.out().flush();
        console.err().print("Write these values into the file? [y/N] ");
        console.err().flush();
        String answer = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
        return answer != null && answer.strip().matches("(?i)y|yes");
    }

    private void write(Map<String, String> values) {
        Path file = document.file();
        String edited = Replacement.apply(document.text(), document.assign(model, values));
        try {
            TextFile stored = TextFile.read(file);
            if (!stored.text().equals(document.text())) {
                throw new IOException("it has changed since it was read");
            }
            WholeFiles.write(file, stored.withText(edited).encode());
        } catch (IOException failure) {
            console.refuse("cannot write " + file + ": " + FileErrors.cause(failure));
            return;
        }
        console.say("Wrote " + file + ".");
        // An expect may pin the old values, and another model may share a parameter.
        Mech.standard().parse(file, edited).findings().stream()
                .filter(Finding::isError)
                .forEach(console::report);
    }
}
