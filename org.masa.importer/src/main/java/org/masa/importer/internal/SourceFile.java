package org.masa.importer.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.masa.dsl.internal.text.Decoder;
import org.masa.importer.internal.benchmark.AlbSections;
import org.masa.importer.internal.benchmark.Benchmarks;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.SourceFormat;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Sheet;
import org.masa.importer.internal.sheet.Workbook;
import org.masa.importer.internal.table.DelimitedText;
import org.masa.importer.internal.table.HeaderRow;
import org.masa.importer.internal.table.TaskSheets;
import org.masa.importer.internal.word.CellText;

/** A file to import, decoded or unpacked once. It tells tables from benchmark files. */
final class SourceFile {
    private static final List<String> TABLE_ENDINGS = List.of(".csv", ".tsv", ".xlsx", ".xlsm");

    private final String name;
    private List<Sheet> sheets = List.of();
    private String text = "";
    private Optional<Charset> assumedEncoding = Optional.empty();

    SourceFile(String name, byte[] content, ImportOptions options) {
        this.name = name;
        if (mayBeTable(options) && Workbook.isOne(content)) {
            sheets = Workbook.read(content, options.sheet());
        } else {
            text = options.encoding().map(encoding -> decode(content, encoding)).orElseGet(() -> decode(content));
        }
        if (sheets.isEmpty() && text.isBlank()) {
            throw new ImportException("The file is empty.");
        }
    }

    private String decode(byte[] content) {
        try {
            Decoder.Decoded decoded = Decoder.decode(content);
            assumedEncoding = Optional.of(decoded.charset())
                    .filter(charset -> !charset.name().startsWith("UTF"));
            return decoded.text();
        } catch (Decoder.NotTextException binary) {
            throw new ImportException("The file cannot be read: " + binary.getMessage() + ". Save it as CSV or .xlsx.");
        }
    }

    private static String decode(byte[] content, Charset encoding) {
        try {
            return encoding.newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString()
                    .replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException misfit) {
            throw new ImportException("The file is not in " + encoding.name() + ". Check --encoding.");
        }
    }

    private static boolean mayBeTable(ImportOptions options) {
        return options.format().orElse(SourceFormat.TABLE) == SourceFormat.TABLE;
    }

    String lineName() {
        return CellText.tidy(name.replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    String text() {
        return text;
    }

    Optional<String> encodingNote() {
        return assumedEncoding.map(
                charset -> "The text is read as " + charset.name() + ". Pass --encoding if names look wrong.");
    }

    List<String> sheetsToChooseFrom(ImportOptions options) {
        return TaskSheets.likeliest(sheets, options);
    }

    /** Returns its table, or nothing if it is a benchmark file. */
    Optional<TaskSheets> tables(ImportOptions options) {
        if (!sheets.isEmpty()) {
            return Optional.of(TaskSheets.choose(sheets, options));
        }
        if (!mayBeTable(options) || (options.format().isEmpty() && AlbSections.isTagged(text))) {
            return Optional.empty();
        }
        Optional<DelimitedText> table = DelimitedText.of(text, options);
        if (options.format().isPresent()
                || !options.columns().isEmpty()
                || TABLE_ENDINGS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
            return Optional.of(alone(table.orElseThrow(() -> new ImportException("No row of the file has cells."))));
        }
        return table.filter(found ->
                        found.header().signs() > 1 || (isLikelyHeader(found.header()) && !isBenchmark(options)))
                .map(SourceFile::alone);
    }

    private static boolean isLikelyHeader(HeaderRow header) {
        return header.signs() > 0 || (header.row().filled().size() > 1 && !header.hasNumbers());
    }

    /** The title of a shop file may pass for a header. */
    private boolean isBenchmark(ImportOptions options) {
        try {
            Benchmarks.read(lineName(), text, options, new Notes());
            return true;
        } catch (ImportException | IllegalArgumentException misfit) {
            return false;
        }
    }

    private static TaskSheets alone(DelimitedText text) {
        return new TaskSheets(text.read(), List.of());
    }
}
