package org.masa.importer.internal.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.masa.importer.internal.line.Summary;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.SourceFormat;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.importer.internal.outcome.Imported;
import org.masa.importer.internal.outcome.Notes;
import org.masa.solver.Line;

/** Reads a benchmark file, in the format given or in the one that its content shows. */
public final class Benchmarks {
    private static final Pattern LAG = Pattern.compile("(?m)^\\h*0\\h[\\d\\h]+\\[\\h*-?\\d");
    private static final int PROGEN_SIZES = 4;

    private Benchmarks() {}

    public static Imported read(String name, String text, ImportOptions options, Notes notes) {
        if (options.format().isPresent()) {
            return read(name, text, options.format().get(), options, notes);
        }
        if (AlbSections.isTagged(text)) {
            return readFound(name, text, SourceFormat.ALB, options, notes);
        }
        if (LAG.matcher(text).find() && NumberText.ofLists(text).leftOnLine() >= PROGEN_SIZES) {
            return readFound(name, text, SourceFormat.PROGEN, options, notes);
        }
        try {
            return ShopImporter.read(name, text, options);
        } catch (ImportException noShop) {
            // A shop file may also give its first number a line of its own, so shops go first.
            return readFound(name, text, graphFormat(text).orElseThrow(() -> noShop), options, notes);
        }
    }

    private static Optional<SourceFormat> graphFormat(String content) {
        NumberText text = NumberText.ofLists(content);
        if (text.leftOnLine() != 1) {
            return Optional.empty();
        }
        text.number("the number of tasks");
        return Optional.of(text.leftOnLine() > 1 ? SourceFormat.ALWABP : SourceFormat.IN2);
    }

    private static Imported readFound(
            String name, String text, SourceFormat format, ImportOptions options, Notes notes) {
        notes.add("Read as " + format.description() + ".");
        return read(name, text, format, options, notes);
    }

    private static Imported read(String name, String text, SourceFormat format, ImportOptions options, Notes notes) {
        return switch (format) {
            case ALB -> summed(new AlbReader(name, new AlbSections(text, notes), options, notes).read(), notes);
            case IN2, ALWABP -> summed(GraphReader.read(name, NumberText.ofLists(text), format, options, notes), notes);
            case PROGEN -> summed(new ProGenReader(name, NumberText.ofLists(text), options, notes).read(), notes);
            default -> ShopImporter.read(name, text, options);
        };
    }

    private static Imported summed(Line line, Notes notes) {
        return new Imported(line, notes.listAfter(List.of(Summary.of(line))));
    }
}
