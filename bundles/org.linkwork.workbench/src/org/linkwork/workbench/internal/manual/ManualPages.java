package org.linkwork.workbench.internal.manual;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.linkwork.core.io.TextFile;
import org.linkwork.core.io.WholeFiles;

/**
 * The installation's README and manual, which are in Markdown, as web pages.
 *
 * @param home the installation
 * @param site where the pages go, each at the place that its source has in the installation
 */
record ManualPages(Path home, Path site) {
    static final String CONTENTS = "README.md";

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="color-scheme" content="light dark">
            <title>Linkwork manual</title>
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; max-width: 58em; margin: 1.5em auto; padding: 0 1em; }
            img { max-width: 100%%; }
            code, pre { background: #8882; border-radius: 3px; }
            pre { padding: .7em; overflow-x: auto; }
            pre code { background: none; }
            table { border-collapse: collapse; margin: 1em 0; }
            td, th { border: 1px solid #8885; padding: .25em .6em; text-align: left; vertical-align: top; }
            </style>
            <nav><a href="%s">Linkwork manual</a></nav>
            %s</html>
            """;

    /** Writes them all, so that the links between them work. */
    void write() throws IOException {
        for (Path source : sources()) {
            Path page = page(source);
            HtmlRenderer renderer = HtmlRenderer.builder()
                    .extensions(EXTENSIONS)
                    .escapeHtml(true)
                    .attributeProviderFactory(context -> (node, tag, attributes) -> Stream.of("href", "src")
                            .forEach(name -> attributes.computeIfPresent(name, (key, link) -> relink(source, link))))
                    .build();
            String body = renderer.render(Parser.builder()
                    .extensions(EXTENSIONS)
                    .build()
                    .parse(TextFile.read(source).text()));
            Files.createDirectories(page.getParent());
            WholeFiles.write(
                    page,
                    PAGE.formatted(page(home.resolve(CONTENTS)).toUri(), body).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The web page of a Markdown file. */
    Path page(Path source) {
        return site.resolve(home.relativize(source).toString().replaceFirst("\\.md$", ".html"));
    }

    private List<Path> sources() throws IOException {
        // In a checkout the installation may hold only a link to the manual.
        try (Stream<Path> top = Files.list(home);
                Stream<Path> docs = Files.walk(home.resolve("docs"), FileVisitOption.FOLLOW_LINKS)) {
            return Stream.concat(top, docs).filter(ManualPages::isMarkdown).toList();
        }
    }

    /** A link to a page leads to its web page, and one to any other file into the installation. */
    private String relink(Path source, String link) {
        if (link.startsWith("#") || link.contains(":")) {
            return link;
        }
        String file = link.replaceFirst("#.*", "");
        Path target = source.resolveSibling(file).normalize();
        return (isMarkdown(target) ? page(target) : target).toUri() + link.substring(file.length());
    }

    private static boolean isMarkdown(Path file) {
        return file.toString().endsWith(".md");
    }
}
