package org.linkwork.dsl.ide.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The state on disk of the files that a check read or looked for, to tell when it is out of date. */
public final class Stamps {
    private record Stamp(Instant modified, long size) {}

    private static final Stamp MISSING = new Stamp(Instant.MIN, -1);

    private final Map<Path, Stamp> stamps = new HashMap<>();
    private final boolean changedMeanwhile;

    /** A file written after {@code began} may have been read before that, and so counts as changed. */
    Stamps(Set<Path> files, Instant began) {
        files.forEach(file -> stamps.put(file, stamp(file)));
        Instant now = Instant.now();
        changedMeanwhile = stamps.values().stream()
                .anyMatch(stamp -> stamp.modified.isAfter(began) && !stamp.modified.isAfter(now));
    }

    public static Stamps of(Set<Path> files) {
        return new Stamps(files, Instant.now());
    }

    public Set<Path> files() {
        return Collections.unmodifiableSet(stamps.keySet());
    }

    public boolean areCurrent() {
        return !changedMeanwhile
                && stamps.entrySet().stream().allMatch(entry -> entry.getValue().equals(stamp(entry.getKey())));
    }

    private static Stamp stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(attributes.lastModifiedTime().toInstant(), attributes.size());
        } catch (IOException missing) {
            return MISSING;
        }
    }
}
