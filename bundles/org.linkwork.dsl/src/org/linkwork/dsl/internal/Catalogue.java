package org.linkwork.dsl.internal;

import java.util.List;
import java.util.function.Supplier;
import org.linkwork.analysis.cam.CamKinds;
import org.linkwork.analysis.drive.DriveKinds;
import org.linkwork.analysis.engine.EngineKinds;
import org.linkwork.analysis.gear.GearKinds;
import org.linkwork.analysis.governor.GovernorKinds;
import org.linkwork.analysis.linkage.LinkageKinds;
import org.linkwork.analysis.rotor.RotorKinds;
import org.linkwork.analysis.vibration.VibrationKinds;
import org.linkwork.core.io.PackageResolver;
import org.linkwork.core.report.Lazy;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.packages.Project;

/** The kinds of machine the language knows, and where its packages come from. */
public final class Catalogue {
    /** One line for each analysis bundle, in the order of the manual. A bundle is loaded when a search reaches it. */
    private static final List<Supplier<List<MachineKind>>> BUNDLES = List.of(
            Lazy.of(LinkageKinds::all),
            Lazy.of(CamKinds::all),
            Lazy.of(GearKinds::all),
            Lazy.of(DriveKinds::all),
            Lazy.of(EngineKinds::all),
            Lazy.of(GovernorKinds::all),
            Lazy.of(RotorKinds::all),
            Lazy.of(VibrationKinds::all));

    private Catalogue() {}

    public static List<MachineKind> kinds() {
        return BUNDLES.stream().flatMap(bundle -> bundle.get().stream()).toList();
    }

    /** The kinds that open with a word: one, or one for each variant. They all come from one bundle. */
    public static List<MachineKind> kinds(String word) {
        for (Supplier<List<MachineKind>> bundle : BUNDLES) {
            List<MachineKind> kinds = bundle.get().stream()
                    .filter(kind -> kind.schema().kind().equals(word))
                    .toList();
            if (!kinds.isEmpty()) {
                return kinds;
            }
        }
        return List.of();
    }

    public static PackageResolver packages() {
        return Project.resolver();
    }
}
