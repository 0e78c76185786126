package org.linkwork.analysis.rotor;

import java.util.List;
import org.linkwork.analysis.rotor.internal.balance.CrankshaftKind;
import org.linkwork.analysis.rotor.internal.balance.LocomotiveKind;
import org.linkwork.analysis.rotor.internal.balance.RotorKind;
import org.linkwork.analysis.rotor.internal.gyroscope.CraftKind;
import org.linkwork.analysis.rotor.internal.gyroscope.DiscKind;
import org.linkwork.analysis.rotor.internal.gyroscope.FourWheelerKind;
import org.linkwork.analysis.rotor.internal.gyroscope.TopKind;
import org.linkwork.analysis.rotor.internal.gyroscope.TwoWheelerKind;
import org.linkwork.core.schema.MachineKind;

/** Balancing of revolving and reciprocating masses, and gyroscopes. */
public final class RotorKinds {
    private RotorKinds() {}

    public static List<MachineKind> all() {
        return List.of(
                RotorKind.KIND,
                CrankshaftKind.KIND,
                LocomotiveKind.KIND,
                CraftKind.SHIP,
                CraftKind.AIRCRAFT,
                DiscKind.KIND,
                TopKind.KIND,
                FourWheelerKind.KIND,
                TwoWheelerKind.KIND);
    }
}
