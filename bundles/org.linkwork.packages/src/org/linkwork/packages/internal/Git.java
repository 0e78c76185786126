package org.linkwork.packages.internal;

import com.github.zafarkhaja.semver.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import org.linkwork.packages.PackageException;

/** Reads a tag through the user's own git, which knows their credentials. Nothing is checked out, so nothing runs. */
final class Git implements AutoCloseable {
    private static final int MINUTES_ALLOWED = 10;
    private static final String TAGS = "refs/tags/";

    private final String url;
    private final Path scratch;

    Git(String url) throws IOException {
        this.url = url;
        scratch = Files.createTempDirectory("linkwork-git");
    }

    /** The tag, such as v1.2.0, that names the highest released version. */
    String newestTag() throws IOException {
        return run("ls-remote", "--tags", "--refs", "--", url)
                .lines()
                .filter(line -> line.contains(TAGS))
                .map(line -> line.substring(line.indexOf(TAGS) + TAGS.length()))
                .filter(tag -> version(tag).filter(Version::isStable).isPresent())
                .max(Comparator.comparing(tag -> version(tag).orElseThrow()))
                .orElseThrow(() -> new PackageException(url + " has no tag such as v1.0.0; name one with --tag"));
    }

    /** The files of a tag that belong to a project: its content, its lock and its stored dependencies. */
    SortedMap<String, byte[]> files(String tag) throws IOException {
        if (!tag.matches("\\w[\\w.+/-]*")) {
            throw new PackageException("'" + tag + "' is not the name of a tag");
        }
        String repository = "--git-dir=" + scratch.resolve("repository");
        Path zip = scratch.resolve("tag.zip");
        run(repository, "init", "--quiet", "--bare", "--template=");
        run(repository, "fetch", "--quiet", "--depth=1", "--no-tags", "--", url, TAGS + tag);
        run(repository, "archive", "--format=zip", "--output=" + zip, "FETCH_HEAD");
        try (InputStream in = Files.newInputStream(zip)) {
            return Zips.read(
                    url,
                    in,
                    name -> EntryNames.isContent(name)
                            || EntryNames.isDependency(name)
                            || name.equals(LockFile.FILE)
                            || name.endsWith("/" + Manifest.FILE),
                    new Budget(url));
        }
    }

    /** A folder that is removed with this. */
    Path scratch(String name) {
        return scratch.resolve(name);
    }

    @Override
    public void close() throws IOException {
        Folders.delete(scratch);
    }

    private static Optional<Version> version(String tag) {
        return Version.tryParse(tag.replaceFirst("^v", ""), false);
    }

    private String run(String... arguments) throws IOException {
        // Line ends stay as committed, so that the checksum is the same on every system.
        List<String> command = new ArrayList<>(List.of("git", "-c", "core.autocrlf=false", "-c", "core.eol=lf"));
        command.addAll(List.of(arguments));
        Path log = scratch.resolve("log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("GIT_ALLOW_PROTOCOL", "file:git:http:https:ssh");
        builder.environment().put("GIT_TERMINAL_PROMPT", "0");
        int status = await(start(builder));
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        if (status != 0) {
            throw new PackageException("git cannot read " + url + ": "
                    + output.strip().lines().findFirst().orElse(""));
        }
        return output;
    }

    private static Process start(ProcessBuilder builder) throws PackageException {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new PackageException("a package at a git URL needs the git program, which was not found", e);
        }
    }

    private int await(Process process) throws IOException {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES)) {
                throw new PackageException("git did not read " + url + " within " + MINUTES_ALLOWED + " minutes");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("it was cancelled");
        } finally {
            process.destroy();
        }
    }
}
