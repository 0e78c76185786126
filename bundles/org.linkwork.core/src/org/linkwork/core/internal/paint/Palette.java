package org.linkwork.core.internal.paint;

import org.linkwork.core.scene.Ink;

/** The colours of a drawing, as 0xRRGGBB. */
public enum Palette {
    LIGHT,
    DARK;

    public static final double TINT_OPACITY = 0.16;

    public int paper() {
        return pick(0xffffff, 0x1e2126);
    }

    public int colour(Ink ink) {
        return switch (ink) {
            case FRAME -> pick(0x4a5058, 0xaab2bd);
            case BODY -> pick(0x1f5fa8, 0x6fb1ff);
            case MATE -> pick(0x12796b, 0x4fd1bd);
            case DRIVE -> pick(0xc55a11, 0xffa657);
            case CONSTRUCTION -> pick(0x858c96, 0x7d8590);
            case TRACE -> pick(0x8a4fbf, 0xc9a0f5);
            case VELOCITY -> pick(0x1e8a3c, 0x63d67f);
            case ACCELERATION -> pick(0xb0307f, 0xf78cc9);
            case FORCE -> pick(0xb3261e, 0xff8a80);
            case TEXT -> pick(0x22262b, 0xe2e6ea);
            case FAULT -> pick(0xe00000, 0xff5555);
        };
    }

    private int pick(int light, int dark) {
        return this == LIGHT ? light : dark;
    }
}
