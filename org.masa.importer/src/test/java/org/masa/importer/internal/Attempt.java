package org.masa.importer.internal;

/**
 * How an import ended.
 *
 * @param line its text; empty if the file was refused
 * @param messages the notes or the errors, each after its place
 */
record Attempt(String line, String messages) {}
