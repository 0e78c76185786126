package org.linkwork.analysis.linkage.internal.schema;

import org.linkwork.core.schema.ElementSchema;

/** The root of a mechanism's schema. */
public final class MechanismSchema {
    public static final ElementSchema MECHANISM = ElementSchema.of(
                    "mechanism", "Rigid links joined by pins, sliders, slots and higher pairs.")
            .named()
            .children(LinkSchemas.GROUND, LinkSchemas.PIN, LinkSchemas.LINK, LinkSchemas.POINT)
            .children(GuideSchemas.SLIDER, GuideSchemas.SLOT, DriveSchema.DRIVE, JointSchema.JOINT)
            .build();

    private MechanismSchema() {}
}
