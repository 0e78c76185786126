package org.linkwork.analysis.cam;

import java.util.List;
import org.linkwork.analysis.cam.internal.report.DiscAnalysis;
import org.linkwork.analysis.cam.internal.report.GrooveAnalysis;
import org.linkwork.core.schema.MachineKind;

/** Disc cams and cylindrical cams. */
public final class CamKinds {
    private CamKinds() {}

    public static List<MachineKind> all() {
        return List.of(DiscAnalysis.KIND, GrooveAnalysis.KIND);
    }
}
