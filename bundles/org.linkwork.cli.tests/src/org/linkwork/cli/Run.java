package org.linkwork.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;

/** One run of the command line in this process: its exit status and what it printed. */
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
}
