package org.linkwork.ui.diagram.internal.paint;

import java.util.function.IntBinaryOperator;
import org.eclipse.swt.graphics.Color;
import org.linkwork.core.internal.paint.Palette;
import org.linkwork.core.scene.Ink;

/** The colours of a drawing on screen, washed out while it shows a text that has since broken. */
public record Colours(Palette palette, boolean isGreyed) {
    private static final double DARK_BELOW = 0.5;

    /** The palette that suits a background. */
    public static Palette paletteOn(Color background) {
        return background.getRGB().getHSB()[2] < DARK_BELOW ? Palette.DARK : Palette.LIGHT;
    }

    public Color paper() {
        return colour(palette.paper());
    }

    public Color ink(Ink ink) {
        return isGreyed ? wash(Ink.CONSTRUCTION, 0.7) : colour(palette.colour(ink));
    }

    /** An ink at a strength from 0, which is the paper, to 1. */
    public Color wash(Ink ink, double strength) {
        Color paper = paper();
        Color full = colour(palette.colour(ink));
        IntBinaryOperator mix = (from, to) -> (int) Math.round(from + (to - from) * strength);
        return new Color(
                mix.applyAsInt(paper.getRed(), full.getRed()),
                mix.applyAsInt(paper.getGreen(), full.getGreen()),
                mix.applyAsInt(paper.getBlue(), full.getBlue()));
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
