package org.linkwork.dsl.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linkwork.analysis.cam.CamKinds;
import org.linkwork.analysis.drive.DriveKinds;
import org.linkwork.analysis.engine.EngineKinds;
import org.linkwork.analysis.gear.GearKinds;
import org.linkwork.analysis.governor.GovernorKinds;
import org.linkwork.analysis.linkage.LinkageKinds;
import org.linkwork.analysis.rotor.RotorKinds;
import org.linkwork.analysis.vibration.VibrationKinds;
import org.linkwork.core.io.PackageResolver;
import org.linkwork.core.schema.MachineKind;

/** The kinds of machine the language knows, and where its packages come from. */
public final class Catalogue {
    private static final List<MachineKind> KINDS = listKinds();

    private Catalogue() {}

    /** One line for each analysis bundle, in the order of the manual. */
    private static List<MachineKind> listKinds() {
        List<MachineKind> kinds = new ArrayList<>();
        kinds.addAll(LinkageKinds.all());
        kinds.addAll(CamKinds.all());
        kinds.addAll(GearKinds.all());
        kinds.addAll(DriveKinds.all());
        kinds.addAll(EngineKinds.all());
        kinds.addAll(GovernorKinds.all());
        kinds.addAll(RotorKinds.all());
        kinds.addAll(VibrationKinds.all());
        return List.copyOf(kinds);
    }

    public static List<MachineKind> kinds() {
        return KINDS;
    }

    /** The kinds that open with a word: one, or one for each variant. */
    public static List<MachineKind> kinds(String word) {
        return KINDS.stream().filter(kind -> kind.schema().kind().equals(word)).toList();
    }

    public static PackageResolver packages() {
        return new PackageResolver() {
            @Override
            public Optional<Path> folder(String name, Path importer) {
                return Optional.empty();
            }

            @Override
            public List<String> names(Path importer) {
                return List.of();
            }
        };
    }
}
