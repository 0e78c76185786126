package org.linkwork.dsl.ide.internal.structure;

import java.io.StringReader;
import org.eclipse.xtext.parser.IParser;
import org.linkwork.dsl.internal.Language;

/** Writes a half-typed text out again without the parts that do not parse, so that the rest can be resolved. */
final class Repair {
    private final StringBuilder whole = new StringBuilder();
    private final IParser parser = Language.injector().getInstance(IParser.class);
    private final String text;
    private final Part leftOut;

    private Repair(String text, Part leftOut) {
        this.text = text;
        this.leftOut = leftOut;
    }

    /** Checks are left out too, since nothing depends on them. */
    static String of(String text, Part root, Part leftOut) {
        Repair repair = new Repair(text, leftOut);
        root.children().forEach(repair::write);
        return repair.whole.toString();
    }

    private void write(Part part) {
        String header = text.substring(part.start(), part.headerEnd());
        if (part == leftOut || part.isCheck() || !parses(part, header)) {
            return;
        }
        part.documentation().lines().forEach(line -> whole.append("/// " + line + "\n"));
        whole.append(header).append(part.hasBody() ? " {\n" : "\n");
        part.children().forEach(this::write);
        whole.append(part.hasBody() ? "}\n" : "");
    }

    private boolean parses(Part part, String header) {
        String alone = header + (part.hasBody() ? " {}" : "");
        return !parser.parse(new StringReader(part.parent().isRoot() ? alone : "model M {\n" + alone + "\n}"))
                .hasSyntaxErrors();
    }
}
