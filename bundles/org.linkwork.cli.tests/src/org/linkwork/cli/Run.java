package org.linkwork.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of the command line: its exit status and what it printed. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("linkwork.root"));

    static Run of(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Run(status, out.toString(), err.toString());
    }

    static String example(String path) {
        return ROOT.resolve("dsl-examples").resolve(path).toString();
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    /** The first model of the JSON output. */
    JsonObject model() {
        return json().getAsJsonArray("models").get(0).getAsJsonObject();
    }

    double result(String name) {
        return model().getAsJsonObject("results")
                .getAsJsonObject(name)
                .get("value")
                .getAsDouble();
    }

    /** The words that start the command line as a process of its own, with options for Java. */
    static List<String> program(String... options) {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(List.of(options));
        words.addAll(List.of(
                "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("linkwork.classpath"), Main.class.getName()));
        return words;
    }

    /** Runs any program in a folder. All that it prints counts as {@code err}. */
    static Run process(Path folder, List<String> program, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), "", output);
    }
}
