package org.linkwork.dsl.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.linkwork.dsl.internal.syntax.Lexeme;

/** Finds the lexemes that the writer has lined up with those of a neighbouring line. */
final class Columns {
    /** A lexeme's start, or its end, which is how numbers are lined up. */
    private record Edge(int line, int column, String look) {
        Edge onLine(int other) {
            return new Edge(other, column, look);
        }
    }

    private final Set<Edge> edges = new HashSet<>();
    private final Edge[] starts;
    private final Edge[] ends;

    Columns(String text, List<Lexeme> items) {
        starts = new Edge[items.size()];
        ends = new Edge[items.size()];
        int line = 0;
        int lineStart = 0;
        int position = 0;
        for (int i = 0; i < items.size(); i++) {
            Lexeme item = items.get(i);
            for (; position < item.start(); position++) {
                if (text.charAt(position) == '\n') {
                    line++;
                    lineStart = position + 1;
                }
            }
            String look = item.role() == Lexeme.Role.SYMBOL
                    ? item.text()
                    : item.role().name();
            starts[i] = new Edge(line, item.start() - lineStart, look);
            ends[i] = new Edge(line, item.end() - lineStart, "end of " + look);
            edges.add(starts[i]);
            edges.add(ends[i]);
        }
    }

    boolean isAligned(int index) {
        return hasNeighbour(starts[index]) || hasNeighbour(ends[index]);
    }

    private boolean hasNeighbour(Edge edge) {
        return edges.contains(edge.onLine(edge.line() - 1)) || edges.contains(edge.onLine(edge.line() + 1));
    }
}
