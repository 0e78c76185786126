package org.linkwork.analysis.vibration.internal.oscillator;

import java.util.List;
import org.linkwork.analysis.rotor.internal.shared.Inertias;
import org.linkwork.analysis.vibration.internal.common.Resonance;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.schema.ElementSchema;
import org.linkwork.core.schema.Gravity;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.core.schema.Property;

/** The {@code vibration linear} and {@code vibration torsional} models. */
public final class OscillatorKinds {
    private static final String METHOD = """
            One freedom, with linear springs and viscous damping, solved in closed form. Displacement is from static \
            equilibrium. Give two of the body, the stiffness and one of their effects, and at most one measure of \
            damping. An effect alone gives the frequencies, a release and the response to a moving base, but no forces. \
            A spring's own mass is counted by Rayleigh's method, from its static shape; this holds while it is \
            light beside the body and the forcing is well below its own surge.

            A forcing varies as cos(w t), and only its primary part is counted for a reciprocating mass. By itself it \
            gives the steady motion; with a `release` or an `impulse` the starting transient is added. Undamped \
            resonance has an unbounded amplitude, and its motion is shown growing from rest. Every amplitude is \
            zero-to-peak.""";
    private static final String LINEAR_TEMPLATE = """
            vibration linear Mount {
              mass = 120 kg, stiffness = 200 kN/m, dampingRatio = 0.1
              unbalance { mass = 15 kg, radius = 0.4 mm, speed = 1450 rpm }
            }
            """;
    private static final String TORSIONAL_TEMPLATE = """
            vibration torsional Pendulum {
              mass = 6 kg, diameter = 200 mm, dampingRatio = 0.05
              shaft Rod { length = 500 mm, diameter = 8 mm, shearModulus = 80 GPa }
              release { displacement = 5 deg }
            }
            """;

    public static final MachineKind LINEAR = kind(
            Freedom.LINEAR, "A mass on springs", List.of(Tuning.MASS, Tuning.SAG, Gravity.PROPERTY), LINEAR_TEMPLATE);
    public static final MachineKind TORSIONAL =
            kind(Freedom.TORSIONAL, "A rotor on a shaft or torsion springs", Inertias.PROPERTIES, TORSIONAL_TEMPLATE);

    private OscillatorKinds() {}

    private static MachineKind kind(Freedom freedom, String subject, List<Property<?>> body, String template) {
        OscillatorAnalysis analysis = new OscillatorAnalysis(freedom);
        ElementSchema schema = ElementSchema.of("vibration", subject + ", in free or forced vibration.")
                .named()
                .properties(body)
                .properties(freedom.stiffness, Tuning.NATURAL, Tuning.PERIOD, Tuning.TRANSMISSIBILITY)
                .properties(
                        freedom.damping, Resonance.DAMPING_RATIO, Dampings.DECREMENT, Dampings.DECAY, Dampings.CYCLES)
                .properties(History.DURATION, Resonance.MARGIN)
                .children(SpringNetwork.schemas(freedom))
                .children(analysis.disturbances())
                .children(Forcing.schemas(freedom))
                .build();
        List<Code> codes = List.of(Resonance.NEAR, Resonance.UNBOUNDED, Disturbances.SLOW_BLOW);
        return new MachineKind(
                schema, freedom.pick("linear", "torsional"), analysis.keys(), codes, METHOD, template, analysis);
    }
}
