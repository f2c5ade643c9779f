package org.masa.importer.internal.outcome;

/** A part of a file that a message can point at. Equal ones count once. */
public interface Place {
    ImportMessage message(String text);
}
