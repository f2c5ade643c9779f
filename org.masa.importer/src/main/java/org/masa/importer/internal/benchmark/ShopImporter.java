package org.masa.importer.internal.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.SourceFormat;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.ImportMessage;
import org.masa.importer.internal.outcome.Imported;
import org.masa.solver.Line;

/** Reads a shop benchmark, in the format given or in the only one that fits. */
final class ShopImporter {
    private static final List<SourceFormat> FORMATS =
            List.of(SourceFormat.FJSP, SourceFormat.JOBSHOP, SourceFormat.OPENSHOP);

    private ShopImporter() {}

    static Imported read(String name, String content, ImportOptions options) {
        NumberText text = NumberText.of(content);
        if (text.peek().isEmpty()) {
            String table = options.format().isPresent()
                    ? ""
                    : ", and no row has headers such as 'Task' and 'Time' as a task table does";
            throw new ImportException(
                    "No line gives the numbers of jobs and machines as a shop file does" + table + ".");
        }
        if (options.format().isPresent()) {
            return new Imported(new ShopReader(name, text, options.format().get(), options).read(), List.of());
        }
        return detect(name, text, options);
    }

    private static Imported detect(String name, NumberText text, ImportOptions options) {
        Map<String, Imported> fitting = new LinkedHashMap<>();
        List<ImportMessage> errors = new ArrayList<>();
        errors.add(ImportMessage.general(
                "The file is no task table, and fits no shop format. Name its format with --from if it is one."));
        for (SourceFormat format : FORMATS) {
            ShopReader reader = new ShopReader(name, text, format, options);
            try {
                Line line = reader.read();
                if (reader.jobsStartLines()) {
                    ImportMessage note = ImportMessage.general("Read as " + format.description() + ".");
                    fitting.put("--from " + format.name().toLowerCase(Locale.ROOT), new Imported(line, List.of(note)));
                }
            } catch (ImportException misfit) {
                ImportMessage why = misfit.errors().get(0);
                errors.add(
                        new ImportMessage(why.row(), why.column(), "As " + format.description() + ": " + why.text()));
            }
        }
        if (fitting.size() > 1) {
            throw new ImportException(
                    "The numbers fit several formats. Choose with " + String.join(" or ", fitting.keySet()) + ".");
        }
        return fitting.values().stream().findFirst().orElseThrow(() -> new ImportException(errors));
    }
}
