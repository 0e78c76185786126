package org.linkwork.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder to write models in. */
abstract class ModelFolder {
    /** A slider-crank, whose piston lies at r cos(a) + sqrt(l^2 - r^2 sin(a)^2). */
    static final String SLIDER_CRANK = """
            mechanism Pump {
              param r = 30 mm

              ground O at (0 mm, 0 mm)
              pin A at (30 mm, 0 mm)
              pin P at (80 mm, 0 mm)

              link crank(O, A) { length = r }
              link rod(A, P) { length = 50 mm }
              link piston(P)
              slider piston on frame { through = (0 mm, 0 mm), angle = 0 deg }

              drive crank { speed = 60 rpm }
            }
            """;

    @TempDir
    Path folder;

    String write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    String path(String name) {
        return folder.resolve(name).toString();
    }

    /** The slider-crank with one more member. */
    static String pumpWith(String member) {
        return SLIDER_CRANK.substring(0, SLIDER_CRANK.lastIndexOf('}')) + "  " + member + "\n}\n";
    }
}
