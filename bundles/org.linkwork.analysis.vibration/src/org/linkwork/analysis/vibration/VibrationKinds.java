package org.linkwork.analysis.vibration;

import java.util.List;
import org.linkwork.analysis.vibration.internal.oscillator.OscillatorKinds;
import org.linkwork.analysis.vibration.internal.shaft.TorsionKind;
import org.linkwork.analysis.vibration.internal.shaft.WhirlKind;
import org.linkwork.core.schema.MachineKind;

/** Vibration with one freedom, and the torsional vibration and whirling of shafts. */
public final class VibrationKinds {
    private VibrationKinds() {}

    public static List<MachineKind> all() {
        return List.of(OscillatorKinds.LINEAR, OscillatorKinds.TORSIONAL, TorsionKind.KIND, WhirlKind.KIND);
    }
}
