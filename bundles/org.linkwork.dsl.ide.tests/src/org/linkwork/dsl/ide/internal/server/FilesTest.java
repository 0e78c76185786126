package org.linkwork.dsl.ide.internal.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.inject.Guice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.dsl.ide.internal.Project;
import org.linkwork.dsl.ide.internal.Snapshot;

class FilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"file:///a%00b.mech", "file:///", "untitled:Untitled-1"})
    void anAddressThatIsNoFileStandsInTheCurrentFolder(String address) {
        assertEquals(
                Path.of("").toAbsolutePath(),
                OpenFiles.path(URI.createURI(address)).getParent());
    }

    @Test
    void aNameThatAClosedFileCannotStoreIsRefused(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("sizes.mech"), "param größe = 1 mm".getBytes("windows-1252"));
        Path user = folder.resolve("user.mech");
        String text = "import \"sizes.mech\"\nparam x = größe";
        Snapshot snapshot = new Snapshot(user, text, new Project(List.of(folder), Map.of(user, text)));
        Changes changes = Guice.createInjector(new ServerBindings(ForkJoinPool.commonPool()))
                .getInstance(Changes.class);
        assertEquals(
                2, changes.rename(snapshot, text.length(), "maß").getChanges().size());
        assertEquals(
                "sizes.mech is in windows-1252, which cannot store 'ω'. Save that file as UTF-8 first.",
                assertThrows(ResponseErrorException.class, () -> changes.rename(snapshot, text.length(), "ω"))
                        .getMessage());
    }
}
