package org.masa.importer.internal.option;

/** The sign before a number's decimals. It matters only where three digits follow, as in {@code 1,250}. */
public enum DecimalMark {
    POINT,
    COMMA;

    public static DecimalMark of(char sign) {
        return sign == ',' ? COMMA : POINT;
    }
}
