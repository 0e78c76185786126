package org.linkwork.core.diagnostic;

/**
 * A place in a model, free of any syntax tree. Scenes tag their shapes with it and diagnostics point at it.
 *
 * @param element an element's id, unique in its model: its kind and head ("link crank", "drive crank"), then "#2" and
 *     so on for repeats, behind its parent's id and "/" when nested. Empty for the model itself.
 * @param property a property of that element, or empty for the element as a whole
 */
public record Site(String element, String property) {
    public static final Site MODEL = new Site("", "");

    public static Site of(String element) {
        return new Site(element, "");
    }

    public Site at(String propertyName) {
        return new Site(element, propertyName);
    }
}
