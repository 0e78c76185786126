package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Opens a report in headless Chromium, with a script appended that uses the page and notes what it sees. */
class BrowserTest extends ModelFolder {
    private static final String VISITOR = """
            <script>
            addEventListener("load", () => setTimeout(() => {
              const figure = document.querySelector("figure.moving");
              const slider = figure.querySelector("input");
              const shown = () => [...figure.querySelectorAll(".frame")].filter(f => f.getBoundingClientRect().width > 0);
              const seen = ["moved " + (slider.value > 0)];
              slider.value = (Number(slider.max) + 1) / 4;
              slider.dispatchEvent(new Event("input"));
              const centre = (name) => {
                const box = shown()[0].querySelector(`circle[data-element="${name}"]`).getBoundingClientRect();
                return [box.x + box.width / 2, box.y + box.height / 2];
              };
              const [o, a, p] = ["ground O", "pin A", "pin P"].map(centre);
              seen.push(figure.querySelector("button").textContent, figure.querySelector("output").textContent);
              seen.push("frames " + shown().length, "ratio " + ((p[0] - o[0]) / (o[1] - a[1])).toFixed(2));
              seen.push("plots " + (document.images.length > 0 && [...document.images].every(i => i.naturalWidth > 0)));
              seen.push("title " + document.title);
              document.body.dataset.seen = seen.join(", ");
            }, 1000));
            </script>
            """;

    @Test
    void theDiagramPlaysAndScrubsAndCommentsStayText() throws Exception {
        Optional<Path> browser = browser();
        assumeTrue(browser.isPresent() || System.getenv("CI") != null, "Chromium is not on the PATH");
        String model = write("a.mech", "/// </p><script>document.title = 'ran'</script>\n" + SLIDER_CRANK);
        assertEquals(0, Run.of("report", model, "-o", path("a.html")).status());
        Path page = folder.resolve("a.html");
        Files.writeString(page, Files.readString(page).replace("</body>", VISITOR + "</body>"));

        String dom = open(browser.orElseThrow(), page);

        // At 90 deg the crank, the rod and the piston's line make a 3-4-5 triangle.
        String expected = "moved true, Play, input = 90 deg, frames 1, ratio 1.33, plots true, title Pump";
        assertTrue(dom.contains("data-seen=\"" + expected + "\""), dom.replaceFirst("(?s).*(<body.*?>).*", "$1"));
        assertFalse(dom.contains("<script>document.title"));
    }

    private String open(Path browser, Path page) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--virtual-time-budget=3000",
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium will not start as root with its sandbox on.
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Path dom = folder.resolve("dom.html");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the browser ends");
        } finally {
            process.destroy();
        }
        return Files.readString(dom);
    }

    private static Optional<Path> browser() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(each -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(each, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
