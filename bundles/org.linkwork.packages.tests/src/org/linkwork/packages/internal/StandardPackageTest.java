package org.linkwork.packages.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StandardPackageTest {
    @Test
    void everyFileOfItsSourceFolderIsShipped() throws IOException {
        Path source = Path.of(
                System.getProperty("linkwork.root"),
                "bundles/org.linkwork.packages/src/org/linkwork/packages/internal/std");
        Set<String> written = Folders.content(source).keySet();
        written.remove("contents.txt");
        assertEquals(written, Folders.content(StandardPackage.folder()).keySet());
    }
}
