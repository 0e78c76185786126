package org.linkwork.analysis.linkage.internal.model;

import java.util.Optional;
import org.linkwork.analysis.linkage.internal.schema.ContactSchemas;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.schema.Element;

/** An outline fixed in a link's own axes, by which it touches another link. */
public sealed interface Surface permits Surface.Round, Surface.Flat, Lobe {
    Element source();

    int link();

    /** How far it reaches from the link's origin. */
    double reach();

    /** A circle, a gear's pitch circle, or with radius 0 a knife edge. */
    record Round(Element source, int link, Vec2 centre, double radius, boolean isInternal) implements Surface {
        /** Negative when it is hollow. */
        public double signedRadius() {
            return isInternal ? -radius : radius;
        }

        @Override
        public double reach() {
            return radius + (link == Link.FRAME ? 0 : centre.length());
        }

        /** A gear's module, when its teeth are counted. */
        public Optional<Double> module() {
            return source.find(ContactSchemas.TEETH).map(teeth -> 2 * radius / teeth);
        }
    }

    /** A flat face, or a rack's pitch line. It is touched on whichever side its mate is drawn. */
    record Flat(Element source, int link, Axes line) implements Surface {
        @Override
        public double reach() {
            return link == Link.FRAME ? 0 : line.origin().length();
        }
    }
}
