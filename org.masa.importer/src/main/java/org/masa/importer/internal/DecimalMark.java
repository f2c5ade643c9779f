package org.masa.importer.internal;

/** The sign before a number's decimals. It matters only where three digits follow, as in {@code 1,250}. */
public enum DecimalMark {
    POINT,
    COMMA;

    static DecimalMark of(char sign) {
        return sign == ',' ? COMMA : POINT;
    }
}
