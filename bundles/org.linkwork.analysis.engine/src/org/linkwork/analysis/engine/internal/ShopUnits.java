package org.linkwork.analysis.engine.internal;

import org.linkwork.core.quantity.Measure;

/** Measures that are shown as engine builders quote them, unless the file uses another unit for them. */
public final class ShopUnits {
    public static final Measure POWER = Measure.named("power", "W", "kW");
    public static final Measure VOLUME = Measure.named("swept volume", "m^3", "L");

    private ShopUnits() {}
}
