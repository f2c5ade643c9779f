package org.masa.importer.internal.table;

import java.util.List;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.outcome.Notes;
import org.masa.importer.internal.sheet.Heading;
import org.masa.importer.internal.word.Meaning;
import org.masa.importer.internal.word.Phrase;
import org.masa.importer.internal.word.Vocabulary;

/** Warns where the chosen columns hold times, but perhaps not each task's whole time. */
record TimeDoubts(Table table, Columns columns, ImportOptions options, Notes notes) {
    /** Agents who do the same work seldom differ so much in every task. */
    private static final int UNLIKELY_LEAD = 4;

    void raise() {
        List<Heading> times = columns.all(Role.TIME);
        List<Heading> guessed = times.stream()
                .filter(heading -> options.countOf(heading.name()).isEmpty())
                .toList();
        if (guessed.equals(times) && ProductColumns.areNamedSo(times)) {
            notes.doubt(Columns.labels(times) + " are read as agent types of which one does the task. "
                    + ProductColumns.advice(times));
            notes.mayBeProducts(ProductColumns.flags(times));
        } else if (times.size() > 1 && guessed.stream().anyMatch(heading -> mayBeAPart(heading, times))) {
            notes.doubt(Columns.labels(times) + " are read as agent types of which one does the task, but may be"
                    + " parts of its time, or a spread. Confirm each type with --column time=HEADER.");
        }
        if (times.stream().noneMatch(TimeDoubts::isFinal)) {
            List<Heading> factors =
                    columns.open().stream().filter(this::isFactor).toList();
            if (!factors.isEmpty()) {
                notes.warn("The times are taken as they stand, each for one agent, whatever " + Columns.labels(factors)
                        + " may add to the work.");
            }
        }
    }

    private boolean mayBeAPart(Heading heading, List<Heading> times) {
        return Phrase.of(heading.name()).parts().equals(List.of(Vocabulary.MACHINE))
                || times.stream()
                        .filter(other -> !other.equals(heading) && other.unit().equals(heading.unit()))
                        .anyMatch(other -> table.isFarBelow(heading, other, UNLIKELY_LEAD));
    }

    private static boolean isFinal(Heading time) {
        return time.meaning() == Meaning.STANDARD_TIME || time.meaning() == Meaning.TOTAL_TIME;
    }

    private boolean isFactor(Heading heading) {
        return Phrase.mentions(heading.name(), Vocabulary.FACTOR)
                && table.filled(heading).stream()
                        .anyMatch(cell -> Character.isDigit(cell.text().charAt(0))
                                && cell.roughNumber().orElse(0.0) != 1);
    }
}
