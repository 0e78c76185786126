package org.linkwork.ui.diagram.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.linkwork.core.diagnostic.Severity;
import org.linkwork.core.geometry.Bounds;
import org.linkwork.core.geometry.Vec2;
import org.linkwork.core.internal.paint.Primitive;
import org.linkwork.core.scene.Ink;
import org.linkwork.core.study.Finding;
import org.linkwork.ui.diagram.internal.paint.Colours;
import org.linkwork.ui.diagram.internal.paint.Painter;

/**
 * What is drawn of one element, in pixels. An element lies at several depths, a pivot's stand behind the links and its
 * pin before them, so the sheet paints the strokes of all elements in order, and this figure what goes under and over.
 */
public final class ElementFigure extends Figure {
    private static final int BADGE_RADIUS = 7;
    private static final Vec2 BADGE_OFFSET = new Vec2(-13, 11);
    private static final int HANDLE_RADIUS = 4;
    private static final int RIM = 22;

    private List<Primitive> primitives = List.of();
    private List<Finding> findings = List.of();
    private Bounds extent = Bounds.EMPTY;
    private boolean isSelected;
    private boolean isHovered;

    public void setPrimitives(List<Primitive> drawn) {
        primitives = drawn;
        extent = solid().stream().map(Reach::bounds).reduce(Bounds.EMPTY, Bounds::with);
        Bounds room = extent.isEmpty() ? new Bounds(0, 0, 0, 0) : extent.grown(RIM);
        setBounds(new Rectangle((int) room.minX(), (int) room.minY(), (int) room.width(), (int) room.height()));
    }

    /** The gravest comes first. */
    public void setFindings(List<Finding> found) {
        if (!findings.equals(found)) {
            findings = found;
            setToolTip(
                    found.isEmpty()
                            ? null
                            : new Label(found.stream().map(Finding::message).collect(Collectors.joining("\n"))));
        }
    }

    public Optional<Severity> badge() {
        return findings.stream().map(Finding::severity).findFirst();
    }

    public void setSelected(boolean selected) {
        isSelected = selected;
        getParent().repaint();
    }

    public void setHovered(boolean hovered) {
        if (isHovered != hovered && getParent() != null) {
            isHovered = hovered;
            getParent().repaint();
        }
    }

    /** The centre of its pin or dot, if it has one. */
    public Optional<Vec2> pin() {
        return primitives.stream()
                .filter(Reach::isPin)
                .map(pin -> ((Primitive.Round) pin).centre())
                .findFirst();
    }

    /** Where its badge and its name belong. */
    public Vec2 anchor() {
        return pin().orElse(extent.centre());
    }

    double score(Vec2 pointer) {
        return primitives.stream()
                .mapToDouble(primitive -> Reach.score(primitive, pointer))
                .min()
                .orElse(Reach.MISS);
    }

    void paintHalo(Painter painter) {
        if (isSelected || isHovered) {
            painter.halo(solid(), painter.colours().wash(Ink.BODY, isSelected ? 1 : 0.45));
        }
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        SheetFigure sheet = (SheetFigure) getParent();
        Colours colours = sheet.colours();
        if (sheet.showsHandles()) {
            pin().ifPresent(pin -> paintHandle(graphics, colours, pin));
        }
        badge().ifPresent(severity -> paintBadge(new Painter(graphics, colours), severity));
    }

    private void paintHandle(Graphics graphics, Colours colours, Vec2 pin) {
        Rectangle handle = around(pin, HANDLE_RADIUS);
        graphics.setBackgroundColor(isSelected ? colours.ink(Ink.DRIVE) : colours.paper());
        graphics.setForegroundColor(colours.ink(Ink.DRIVE));
        graphics.fillRectangle(handle);
        graphics.drawRectangle(handle);
    }

    private void paintBadge(Painter painter, Severity severity) {
        Graphics graphics = painter.graphics();
        Vec2 centre = anchor().plus(BADGE_OFFSET);
        graphics.setAntialias(SWT.ON);
        graphics.setBackgroundColor(
                severity == Severity.ERROR ? painter.colours().ink(Ink.FAULT) : new Color(0xf0, 0xb4, 0x29));
        graphics.fillOval(around(centre, BADGE_RADIUS));
        graphics.setForegroundColor(severity == Severity.ERROR ? ColorConstants.white : ColorConstants.black);
        graphics.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        painter.text("!", centre);
    }

    /** Without its trace, unless that is all there is. */
    private List<Primitive> solid() {
        List<Primitive> solid = primitives.stream()
                .filter(primitive -> !Reach.isFaint(primitive))
                .toList();
        return solid.isEmpty() ? primitives : solid;
    }

    private static Rectangle around(Vec2 centre, int radius) {
        return new Rectangle(
                (int) Math.round(centre.x()) - radius, (int) Math.round(centre.y()) - radius, 2 * radius, 2 * radius);
    }
}
