package org.linkwork.analysis.engine;

import java.util.List;
import org.linkwork.analysis.engine.internal.engine.EngineKind;
import org.linkwork.analysis.engine.internal.flywheel.FlywheelKind;
import org.linkwork.analysis.engine.internal.rod.RodKind;
import org.linkwork.core.schema.MachineKind;

/** Reciprocating engines, connecting rods and flywheels. */
public final class EngineKinds {
    private EngineKinds() {}

    public static List<MachineKind> all() {
        return List.of(EngineKind.KIND, RodKind.KIND, FlywheelKind.KIND);
    }
}
