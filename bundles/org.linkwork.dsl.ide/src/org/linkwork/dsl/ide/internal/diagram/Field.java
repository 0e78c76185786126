package org.linkwork.dsl.ide.internal.diagram;

import java.util.List;
import java.util.function.Function;

/**
 * One row of an element's properties.
 *
 * @param id the same for the same row after any edit
 * @param value as it is written, or the number that its parameter holds; empty when left out
 * @param remark the parameter that gives the value, or what holds when it is left out
 * @param options the words to choose from; empty when any text will do
 * @param change the edit that typing a text makes; an empty text takes the property out
 */
public record Field(
        String id,
        String group,
        String meaning,
        String value,
        String remark,
        List<String> options,
        Function<String, DiagramEdit> change) {
    static final String PARAMETER = "param ";

    public String label() {
        return id.startsWith(PARAMETER) ? id.substring(PARAMETER.length()) : id;
    }
}
