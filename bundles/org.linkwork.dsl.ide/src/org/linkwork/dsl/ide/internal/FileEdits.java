package org.linkwork.dsl.ide.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.core.io.TextFile;

/** Edits to one file, with the text they refer to. */
public record FileEdits(Path file, String text, List<ReplaceRegion> edits) {
    /** Why the file cannot be saved as it came once the edits are made, if it cannot. The sentence has no full stop. */
    public Optional<String> unstorable() {
        try {
            Charset charset = TextFile.read(file).charset();
            return edits.stream()
                    .map(ReplaceRegion::getText)
                    .filter(added -> !charset.newEncoder().canEncode(added))
                    .findFirst()
                    .map(added ->
                            file.getFileName() + " is in " + charset.name() + ", which cannot store '" + added + "'");
        } catch (IOException notOnDisk) {
            return Optional.empty();
        }
    }
}
