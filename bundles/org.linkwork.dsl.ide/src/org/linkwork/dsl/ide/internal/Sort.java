package org.linkwork.dsl.ide.internal;

/** What a piece of text or a proposal is, which decides its colour and its icon. */
public enum Sort {
    KEYWORD,
    MODEL,
    ELEMENT,
    PARAMETER,
    PROPERTY,
    RESULT,
    FUNCTION,
    WORD,
    NUMBER,
    UNIT,
    STRING,
    COMMENT,
    DOCUMENTATION,
    CHECK,
    TEMPLATE,
    FILE
}
