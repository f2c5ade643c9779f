package org.masa.importer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.masa.importer.internal.benchmark.Benchmarks;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.Imported;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.table.ProductColumns;
import org.masa.importer.internal.table.TableLayout;
import org.masa.importer.internal.table.TaskSheets;
import org.masa.importer.internal.task.TableImporter;

/** Reads a task table or a benchmark file as a line. */
public final class Importer {
    private static final int MOST_REMEDIES = 8;

    private Importer() {}

    /**
     * Reads a file, whose name also names the line.
     *
     * @throws ImportException if it is malformed or ambiguous
     */
    public static Imported read(String fileName, byte[] content, ImportOptions options) {
        SourceFile file = new SourceFile(fileName, content, options);
        try {
            Imported imported = read(file, options);
            return works(file, options, imported.asProducts())
                    ? imported
                    : new Imported(imported.line(), imported.notes());
        } catch (ImportException refused) {
            throw refused.suggesting(workingRemedy(file, options, refused).toArray(Flag[]::new));
        }
    }

    private static boolean works(SourceFile file, ImportOptions given, List<Flag> flags) {
        try {
            return !flags.isEmpty()
                    && !read(file, given.with(flags)).line().products().isEmpty();
        } catch (ImportException refused) {
            return false;
        }
    }

    /** Follows the suggestion of each refusal, and returns all those flags if the import then succeeds. */
    private static List<Flag> workingRemedy(SourceFile file, ImportOptions given, ImportException refused) {
        List<Flag> flags = new ArrayList<>();
        List<Flag> next = refused.remedy();
        for (int round = 0; round < MOST_REMEDIES && !flags.containsAll(next); round++) {
            flags.addAll(next);
            try {
                read(file, given.with(flags));
                return flags;
            } catch (ImportException again) {
                next = again.remedy();
            }
        }
        return List.of();
    }

    private static Imported read(SourceFile file, ImportOptions options) {
        Notes notes = new Notes();
        file.encodingNote().ifPresent(notes::add);
        try {
            Optional<TaskSheets> sheets = file.tables(options);
            if (sheets.isEmpty()) {
                return Benchmarks.read(file.lineName(), file.text(), options, notes);
            }
            try {
                return readTable(file, sheets.get(), new TableLayout(sheets.get(), options, notes), options, notes);
            } catch (ImportException refused) {
                throw refused.withHeaders(sheets.get().table().listOfHeaders()
                        + file.encodingNote().map(note -> " " + note).orElse(""));
            }
        } catch (IllegalArgumentException beyondALimit) {
            throw new ImportException(String.valueOf(beyondALimit.getMessage()));
        }
    }

    private static Imported readTable(
            SourceFile file, TaskSheets sheets, TableLayout layout, ImportOptions options, Notes notes) {
        layout.decide();
        return new TableImporter(layout, options, notes).read(file.lineName(), sheets.others());
    }

    /**
     * Says how a table's columns would be read, also where that would end in a refusal.
     *
     * @throws ImportException if the file cannot be read as far as its columns
     */
    public static TableOutline outline(String fileName, byte[] content, ImportOptions options) {
        SourceFile file = new SourceFile(fileName, content, options);
        List<String> choice = file.sheetsToChooseFrom(options);
        if (choice.size() > 1) {
            return new TableOutline(choice, List.of(), Optional.empty(), false);
        }
        return file.tables(options)
                .map(sheets -> outline(file, sheets, options))
                .orElse(TableOutline.NO_TABLE);
    }

    private static TableOutline outline(SourceFile file, TaskSheets sheets, ImportOptions options) {
        Notes notes = new Notes();
        TableLayout layout = new TableLayout(sheets, options, notes);
        List<Flag> remedy = List.of();
        Optional<String> question;
        try {
            Imported imported = readTable(file, sheets, layout, options, notes);
            remedy = ProductColumns.areNamedSo(layout.columns().all(Role.TIME)) ? imported.asProducts() : remedy;
            question = notes.doubt();
        } catch (ImportException refused) {
            remedy = refused.remedy();
            boolean concernsColumns = layout.columns().times().isEmpty()
                    || remedy.stream().anyMatch(flag -> flag instanceof Flag.Column || flag instanceof Flag.Ignore);
            question = concernsColumns ? Optional.of(refused.errors().get(0).text()) : notes.doubt();
        } catch (IllegalArgumentException beyondALimit) {
            throw new ImportException(String.valueOf(beyondALimit.getMessage()));
        }
        return new TableOutline(List.of(), TableOutline.columnsOf(layout, remedy), question, notes.lacksUnit());
    }
}
