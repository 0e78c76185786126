package org.linkwork.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A library's way from its author to a colleague's clone. */
class TeamTest extends TeamFolder {
    @BeforeEach
    void makeBoth() throws IOException {
        library("1.0.0");
        project();
    }

    @Test
    void aPackedLibraryIsAddedOverriddenAnalyzedAndReported() throws Exception {
        pack("acme.mechpkg");
        linkworkIn("plant", "add", "../acme.mechpkg");
        assertUsable("plant");
    }

    @Test
    void aTagOfAGitRepositoryServesAsWell() throws Exception {
        String url = release("v1.0.0");
        edit("acme/pump.mech", "length = 50 mm", "length = 60 mm");
        commit("acme");
        succeeds("add", url + "#v1.0.0", "--project", path("plant"));
        assertUsable("plant");
    }

    @Test
    void aColleaguesCloneNeedsNoSource() throws Exception {
        succeeds("add", pack("acme.mechpkg"), "--project", path("plant"));
        String mine = succeeds("analyze", path("plant"), "--format", "csv").out();
        commit("plant");
        Files.delete(folder.resolve("acme.mechpkg"));
        git(".", "clone", "-q", "plant", "clone");
        assertFalse(Files.exists(folder.resolve("clone/.linkwork")));
        assertEquals(mine, succeeds("analyze", path("clone"), "--format", "csv").out());
    }

    @Test
    void aCloneWithoutTheArchivesRestoresThemAndNoticesAMovedTag() throws Exception {
        succeeds("add", release("v1.0.0"), "--project", path("plant"));
        write("plant/.gitignore", "packages/\n");
        commit("plant");
        git(".", "clone", "-q", "plant", "early");
        fails(1, "linkwork restore", "check", path("early"));
        assertEquals(
                "acme 1.0.0",
                succeeds("restore", "--project", path("early")).out().strip());
        assertUsable("early");

        edit("acme/pump.mech", "length = 50 mm", "length = 60 mm");
        git("acme", "tag", "-d", "v1.0.0");
        release("v1.0.0");
        git(".", "clone", "-q", "plant", "late");
        fails(2, "another checksum", "restore", "--project", path("late"));
    }

    @Test
    void packingTwiceGivesTheSameBytes() throws IOException {
        byte[] first = Files.readAllBytes(Path.of(pack("acme/first.mechpkg")));
        library("1.0.0");
        assertArrayEquals(first, Files.readAllBytes(Path.of(pack("second.mechpkg"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"expect P.x.max = 81 mm", "require P.x.max < 80 mm", "link odd(A, Z)"})
    void packRefusesFailingChecks(String member) throws IOException {
        write("acme/parts/other.mech", pumpWith(member));
        fails(1, "Nothing was packed", "pack", path("acme"), "-o", path("acme.mechpkg"));
        assertFalse(Files.exists(folder.resolve("acme.mechpkg")));
    }

    /** From the unpacked package, ../.. is the project that uses it; from the library, ../plant is. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "import \"../../own.mech\"",
                "import \"acme/../../own.mech\"",
                "import \"../plant/own.mech\"",
                "import \"PLANT/own.mech\"",
                "param load = csv(\"../../own.csv\")",
                "param load = csv(\"../plant/own.csv\")",
                "param load = csv(\"PLANT/own.csv\")"
            })
    void aPackageReadsNothingOutsideItself(String line) throws IOException {
        write("plant/own.mech", "param own = 1 mm\n");
        write("plant/own.csv", "angle (deg),load (N*m)\n0,1\n360,1\n");
        String use = line.startsWith("param") ? "torque on crank { value = load }" : "output size = own";
        write("acme/pump.mech", line.replace("PLANT", path("plant").replace('\\', '/')) + "\n" + pumpWith(use));
        fails(1, "outside-project", "pack", path("acme"), "-o", path("acme.mechpkg"));
        succeeds("add", path("acme"), "--project", path("plant"));
        fails(1, "outside-project", "analyze", path("plant/main.mech"));
    }

    @Test
    void aPackageReadsItsOwnTables() throws IOException {
        write("acme/data/load.csv", "angle (deg),load (N*m)\n0,-3\n360,-3\n");
        write("acme/pump.mech", pumpWith("torque on crank { value = csv(\"data/load.csv\") }"));
        succeeds("add", pack("acme.mechpkg"), "--project", path("plant"));
        assertEquals(3, succeeds("analyze", path("plant"), "--format", "json").result("drive.effort"), 1e-9);
    }

    /** With the crank upright, crank and rod are two sides of a right triangle: 14, 48, 50 and 40, 30, 50. */
    private void assertUsable(String project) throws IOException {
        String model = path(project + "/main.mech");
        assertEquals(
                0.048,
                succeeds("analyze", model, "--at", "90deg", "--format", "json").result("P.x"),
                1e-12);
        Run set = succeeds("analyze", model, "--at", "90deg", "--set", "r=40mm", "--format", "json");
        assertEquals(0.030, set.result("P.x"), 1e-12);
        succeeds("report", model, "-o", path("report.html"));
        String page = Files.readString(folder.resolve("report.html"));
        assertTrue(page.contains("Feed") && page.contains("<svg") && page.contains(">64<"), "the piston reaches 64 mm");
    }
}
