package org.linkwork.ui.diagram.internal.tool;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.linkwork.core.value.Words;
import org.linkwork.dsl.ide.internal.diagram.Piece;
import org.linkwork.ui.diagram.internal.Icons;
import org.linkwork.ui.diagram.internal.model.Diagram;
import org.linkwork.ui.diagram.internal.model.Mode;
import org.linkwork.ui.diagram.internal.part.SheetPart;

/** The palette: the two kinds of drag, then the pieces of a mechanism. */
public final class Tools {
    private static final String MOVE = "Move: drag a part to turn the machine through its motion. Nothing changes.";
    private static final String EDIT = "Edit: drag a pin or a link to change the dimensions.";

    private final PaletteRoot root = new PaletteRoot();
    private final PaletteGroup pieces = new PaletteGroup("Pieces");
    private final ToolEntry edit;

    public Tools(SheetPart sheet) {
        Diagram diagram = sheet.diagram();
        PaletteGroup drags = new PaletteGroup("Drags");
        ToolEntry move = entry(Mode.MOVE, MOVE, () -> new PointerTool(diagram, Mode.MOVE, MOVE));
        edit = entry(Mode.EDIT, EDIT, () -> new PointerTool(diagram, Mode.EDIT, EDIT));
        drags.add(move);
        drags.add(edit);
        for (Piece piece : Piece.values()) {
            pieces.add(entry(piece, instruction(piece), () -> new AdditionTool(sheet, piece, instruction(piece))));
        }
        root.add(drags);
        root.add(pieces);
        root.setDefaultEntry(move);
    }

    public PaletteRoot root() {
        return root;
    }

    /** The entry with this label. */
    public ToolEntry named(String label) {
        List<?> entries = pieces.getChildren();
        return Stream.concat(
                        Stream.of(root.getDefaultEntry(), edit),
                        entries.stream().map(ToolEntry.class::cast))
                .filter(entry -> entry.getLabel().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static String instruction(Piece piece) {
        return switch (piece) {
            case GROUND -> "Ground: click to place a fixed pivot, or click a pin to fix it.";
            case PIN -> "Pin: click to place a moving pin.";
            case LINK -> "Link: drag from pin to pin. An end on bare paper makes a new pin.";
            case PLATE -> "Plate: click each corner, and the last one twice.";
            case SLIDER -> "Slider: drag from a pin along its line. Let go on a link to slide on that link.";
            case SLOT -> "Slot: drag from a pin along its slot. Let go on a link to cut the slot in that link.";
            case TRACER -> "Tracer: click a link, or drag out from it, to trace the path of a point.";
            case DRIVE -> "Drive: click the link that is to turn, or the slider that is to be pushed.";
            case FORCE -> "Force: drag from a link or a pin in the direction of the force.";
        };
    }

    private static ToolEntry entry(Enum<?> constant, String instruction, Supplier<Tool> tool) {
        String word = Words.of(constant);
        ImageDescriptor icon = Icons.named(word);
        return new ToolEntry(instruction.substring(0, word.length()), instruction, icon, icon) {
            @Override
            public Tool createTool() {
                return tool.get();
            }
        };
    }
}
