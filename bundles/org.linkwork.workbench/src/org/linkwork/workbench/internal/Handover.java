package org.linkwork.workbench.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.linkwork.core.io.WholeFiles;

/**
 * Passes the files of a second start to the Linkwork that holds the workspace. The platform does that only through a
 * native launcher, so each request is a list of paths in a folder of the workspace. Whoever deletes it first has it.
 */
record Handover(Path folder) {
    private static final String ENDING = ".request";
    private static final int LOOK_MILLIS = 400;

    static Handover in(Path workspace) {
        return new Handover(workspace.resolve(".metadata").resolve("linkwork-requests"));
    }

    /** Whether a running Linkwork took the files in time. If none did, the request is withdrawn. */
    boolean send(List<Path> files, Duration patience) {
        Path request = folder.resolve(UUID.randomUUID() + ENDING);
        String list = files.stream().map(file -> file.toUri() + "\n").collect(Collectors.joining());
        try {
            Files.createDirectories(folder);
            WholeFiles.write(request, list.getBytes(StandardCharsets.UTF_8));
            for (long waited = 0; waited < patience.toMillis() && Files.exists(request); waited += LOOK_MILLIS) {
                LockSupport.parkNanos(Duration.ofMillis(LOOK_MILLIS).toNanos());
            }
            return !Files.deleteIfExists(request);
        } catch (IOException unwritable) {
            return false;
        }
    }

    /** Takes requests on the UI thread for as long as the display lasts. */
    void receive(Display display, Consumer<List<Path>> opener) {
        display.timerExec(LOOK_MILLIS, () -> receive(display, opener));
        Stream.ofNullable(folder.toFile().listFiles((in, name) -> name.endsWith(ENDING)))
                .flatMap(Stream::of)
                .forEach(request -> take(request.toPath()).ifPresent(opener));
    }

    private static Optional<List<Path>> take(Path request) {
        try {
            List<String> lines = Files.readAllLines(request);
            Files.delete(request);
            return Optional.of(
                    lines.stream().map(line -> Path.of(URI.create(line))).toList());
        } catch (IOException | IllegalArgumentException withdrawnOrDamaged) {
            return Optional.empty();
        }
    }
}
