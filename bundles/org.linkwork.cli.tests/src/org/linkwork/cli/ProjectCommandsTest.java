package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProjectCommandsTest extends TeamFolder {
    @Test
    void aNewProjectPacksAsItIs() throws IOException {
        succeeds("new", path("Mill Drives (new)"), "--kind", "governor porter");
        assertTrue(
                Files.readString(folder.resolve("Mill Drives (new)/main.mech")).contains("governor porter"));
        Run packed = succeeds("pack", path("Mill Drives (new)"), "-o", path("out.mechpkg"));
        assertTrue(packed.err().contains("mill-drives-new 0.1.0"), packed.err());
    }

    @Test
    void newOverwritesNothingAndIgnoresNoOption() throws IOException {
        write("old/main.mech", SLIDER_CRANK);
        succeeds("new", path("old"));
        fails(2, "already", "new", path("old"));
        fails(2, "already", "new", path("old/main.mech"));
        assertEquals(SLIDER_CRANK, Files.readString(folder.resolve("old/main.mech")));
        fails(2, "--name", "new", path("one.mech"), "--name", "one");
        fails(2, "no kind", "new", path("one"), "--kind", "spaceship");
        fails(2, "std", "new", path("one"), "--name", "std");
        assertFalse(Files.exists(folder.resolve("one")));
    }

    @Test
    void removeUndoesAdd() throws IOException {
        library("1.0.0");
        project();
        String manifest = Files.readString(folder.resolve("plant/linkwork.toml"));
        Run added = succeeds("add", path("acme"), "--project", path("plant"));
        assertTrue(added.err().contains("import \"acme/pump.mech\""), added.err());
        succeeds("remove", "acme", "--project", path("plant"));
        assertEquals(manifest, Files.readString(folder.resolve("plant/linkwork.toml")));
        fails(1, "bad-import", "check", path("plant"));
        fails(2, "no dependency", "remove", "acme", "--project", path("plant"));
    }

    @Test
    void aRefusedAddChangesNothing() throws IOException {
        library("1.0.0");
        project();
        byte[] whole = Files.readAllBytes(Path.of(pack("acme.mechpkg")));
        Files.write(folder.resolve("cut.mechpkg"), Arrays.copyOf(whole, whole.length - 9));
        Map<Path, String> before = snapshot("plant");
        String url = folder.toUri().toString();
        Map.of(
                        path("cut.mechpkg"),
                        "damaged",
                        path("none.mechpkg"),
                        "no file or folder",
                        path("plant"),
                        "circle",
                        url + "none#v1",
                        "git cannot read",
                        url + "acme.mechpkg",
                        "add the file",
                        url.replace("file://", "file://me:secret@"),
                        "password")
                .forEach((source, cause) -> fails(2, cause, "add", source, "--project", path("plant")));
        assertEquals(before, snapshot("plant"));
    }

    @Test
    void aTagChangedByHandIsNotIgnored() throws Exception {
        library("1.0.0");
        project();
        succeeds("add", release("v1.0.0"), "--project", path("plant"));
        library("1.1.0");
        release("v1.1.0");
        edit("plant/linkwork.toml", "v1.0.0", "v1.1.0");
        fails(1, "linkwork restore", "check", path("plant"));
        assertEquals(
                "acme 1.1.0",
                succeeds("restore", "--project", path("plant")).out().strip());
        edit("plant/linkwork.toml", "\"1.0.0\"", "\"2.0.0\"");
        fails(2, "its source gives acme 1.1.0", "restore", "--project", path("plant"));
    }

    @Test
    void aMovedPackageKeepsItsChecksum() throws IOException {
        library("1.0.0");
        project();
        succeeds("add", pack("first.mechpkg"), "--project", path("plant"));
        write("acme/notes.md", "Changed, with no new version.");
        pack("second.mechpkg");
        edit("plant/linkwork.toml", "first", "second");
        fails(2, "another checksum", "restore", "--project", path("plant"));
    }

    @Test
    void aLockLeftInConflictByAMergeSaysWhatToDo() throws IOException {
        library("1.0.0");
        project();
        succeeds("add", path("acme"), "--project", path("plant"));
        edit("plant/linkwork.lock", "[[package]]", "<<<<<<< HEAD\n[[package]]");
        fails(2, "delete it", "restore", "--project", path("plant"));
        Files.delete(folder.resolve("plant/linkwork.lock"));
        succeeds("restore", "--project", path("plant"));
        succeeds("check", path("plant"));
    }
}
