package org.masa.importer.internal.word;

import static org.masa.importer.internal.word.Vocabulary.FIGURE;
import static org.masa.importer.internal.word.Vocabulary.STANDARD_MINUTES;

import java.util.List;

/** What a header's words say that its column holds. {@code Columns} weighs that against the cells and the options. */
public enum Meaning {
    WORKPLACE,
    /** A workplace beside a column of tasks, else a task. */
    PROCESS,
    TASK,
    DESCRIPTION,
    TASK_ID,
    ROW_ID,
    AFTER,
    BEFORE,
    X,
    Y,
    Z,
    /** Of the four kinds of time that name no agent, an earlier one wins. */
    STANDARD_TIME,
    TIME,
    CYCLE_TIME,
    TOTAL_TIME,
    /** Such as walking: it adds to another time. */
    PART_TIME,
    /** Another way to do the task, or a part of it. */
    MACHINE_TIME,
    /** Holds no times, even where it holds numbers. */
    NOTES,
    /** An agent type or notes. */
    OTHER;

    private static final int SHORTEST_LONE_UNIT = 3;

    public static Meaning of(String header) {
        for (Meaning axis : List.of(X, Y, Z)) {
            if (Vocabulary.valueOf(axis.name()).has(header)) {
                return axis;
            }
        }
        Phrase phrase = Phrase.of(header);
        if (phrase.hasAny(Vocabulary.NOTES, FIGURE, Vocabulary.READING)) {
            return NOTES;
        }
        if (phrase.hasAny(Vocabulary.TIME, STANDARD_MINUTES, Vocabulary.CYCLE) || isUnitAlone(header, phrase)) {
            return ofTime(phrase);
        }
        if (phrase.hasAny(Vocabulary.AFTER, Vocabulary.BEFORE)) {
            if (phrase.has(Vocabulary.WORKPLACE) && !phrase.has(Vocabulary.TASK)) {
                return NOTES;
            }
            return phrase.has(Vocabulary.AFTER) ? AFTER : BEFORE;
        }
        if (phrase.isNumbered() || phrase.hasAny(Vocabulary.MACHINE, Vocabulary.OTHER_TIME, Vocabulary.STANDARD)) {
            return OTHER;
        }
        return ofName(phrase);
    }

    /** "Minutes" and "Std sec" are times, but "S" and "H" are as likely sizes, and "Task(s)" is a plural. */
    private static boolean isUnitAlone(String header, Phrase phrase) {
        boolean isShort = header.length() < SHORTEST_LONE_UNIT && header.chars().allMatch(letter -> letter <= 'z');
        return phrase.unit().isPresent()
                && !isShort
                && phrase.parts().stream()
                        .allMatch(part -> Phrase.UNITS.contains(part)
                                || List.of(Vocabulary.FILLER, Vocabulary.STANDARD, Vocabulary.TOTAL)
                                        .contains(part));
    }

    private static Meaning ofTime(Phrase phrase) {
        boolean isMinimum = phrase.parts().get(0) == Vocabulary.MIN && phrase.has(Vocabulary.TIME);
        if (isMinimum
                || phrase.hasAny(Vocabulary.OTHER_TIME, Vocabulary.WORKPLACE, Vocabulary.AFTER, Vocabulary.BEFORE)) {
            return NOTES;
        }
        if (phrase.isNumbered()) {
            return OTHER;
        }
        if (phrase.hasAny(Vocabulary.PART, Vocabulary.MACHINE)) {
            return phrase.has(Vocabulary.PART) ? PART_TIME : MACHINE_TIME;
        }
        if (phrase.has(Vocabulary.TOTAL)) {
            return TOTAL_TIME;
        }
        if (phrase.hasAny(Vocabulary.STANDARD, STANDARD_MINUTES)) {
            return STANDARD_TIME;
        }
        return phrase.has(Vocabulary.CYCLE) ? CYCLE_TIME : TIME;
    }

    private static Meaning ofName(Phrase phrase) {
        if (phrase.hasAny(Vocabulary.TOTAL, Vocabulary.PART)) {
            return phrase.has(Vocabulary.PART) ? PART_TIME : NOTES;
        }
        if (phrase.has(Vocabulary.WORKPLACE)) {
            return WORKPLACE;
        }
        if (phrase.hasAny(Vocabulary.TASK, Vocabulary.PROCESS) && phrase.has(Vocabulary.ID)) {
            return TASK_ID;
        }
        if (phrase.hasAny(Vocabulary.TASK, Vocabulary.PROCESS)) {
            return phrase.has(Vocabulary.TASK) ? TASK : PROCESS;
        }
        if (phrase.has(Vocabulary.NAME)) {
            return DESCRIPTION;
        }
        return phrase.has(Vocabulary.ID) ? ROW_ID : OTHER;
    }

    /** Whether such a column tells the tasks apart. */
    public boolean isLabel() {
        return compareTo(PROCESS) >= 0 && compareTo(ROW_ID) <= 0;
    }

    public boolean isOrder() {
        return this == AFTER || this == BEFORE;
    }

    public boolean isAxis() {
        return this == X || this == Y || this == Z;
    }

    /** Whether it is the task's time, whoever does it. */
    public boolean isPlainTime() {
        return compareTo(STANDARD_TIME) >= 0 && compareTo(TOTAL_TIME) <= 0;
    }

    /** Whether its cells are words or names, and so have no unit. */
    public boolean isText() {
        return compareTo(BEFORE) <= 0;
    }
}
