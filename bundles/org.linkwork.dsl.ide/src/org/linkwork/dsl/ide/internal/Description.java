package org.linkwork.dsl.ide.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a hover or a proposal says. All of it is plain text.
 *
 * @param facts short lines, such as computed values
 */
public record Description(String title, String documentation, List<String> facts) {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>#|~&]");

    public Description(String title, String documentation) {
        this(title, documentation, List.of());
    }

    public Description withFacts(List<String> more) {
        return new Description(
                title,
                documentation,
                Stream.concat(facts.stream(), more.stream()).toList());
    }

    public String plain() {
        return paragraphs((title + "\n" + documentation).strip(), String.join("\n", facts));
    }

    public String markdown() {
        String block = facts.stream().map(fact -> "    " + fact).collect(Collectors.joining("\n"));
        return paragraphs("**" + escaped(title) + "**", escaped(documentation), block);
    }

    private static String escaped(String text) {
        return MARKUP.matcher(text).replaceAll("\\\\$0");
    }

    private static String paragraphs(String... parts) {
        return Stream.of(parts).filter(part -> !part.isBlank()).collect(Collectors.joining("\n\n"));
    }
}
