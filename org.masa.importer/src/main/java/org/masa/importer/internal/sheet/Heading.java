package org.masa.importer.internal.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masa.importer.internal.option.Flag;
import org.masa.importer.internal.option.Role;
import org.masa.importer.internal.word.CellText;
import org.masa.importer.internal.word.Meaning;
import org.masa.importer.internal.word.Phrase;
import org.masa.importer.internal.word.UnitWords;
import org.masa.importer.internal.word.Vocabulary;

/**
 * The header of a column, such as {@code Robot (min)}.
 *
 * @param name without a known unit
 * @param unit in lower case, or empty
 * @param reference how a flag names this column and no other
 */
public record Heading(Cell cell, Meaning meaning, String name, String unit, String reference) {
    private static final String BRACKET = "[(\\[\uFF08\u3010] ?([^()\\[\\]\uFF08\u3010]+?) ?[)\\]\uFF09\u3011]";
    private static final Pattern ANY_BRACKETS = Pattern.compile(BRACKET);
    private static final Pattern BRACKETS = Pattern.compile("(.*)" + BRACKET + "[:*]?");
    private static final Pattern PLURAL = Pattern.compile(".*\\S\\((?:s|es)\\)");

    /** A single capital, as in "Robot S", is more likely part of the name. */
    private static final Pattern SUFFIX =
            Pattern.compile("(.+?)(?: in | en | em |, | ?/ ?|[ _])(\\p{Ll}|\\p{Lo}|\\p{L}{2,12})\\.?");

    public static Heading of(Cell cell) {
        String text = cell.text();
        if (Vocabulary.HOURS_HEADER.has(text)) {
            return new Heading(cell, Meaning.TIME, text.replaceFirst(" ?[(\\[].*", ""), "h", cell.letter());
        }
        Heading whole = new Heading(cell, Meaning.of(text), text, "", cell.letter());
        Optional<Heading> bracketed = split(cell, BRACKETS);
        return bracketed
                .filter(heading -> UnitWords.isKnown(heading.unit))
                .or(() -> split(cell, SUFFIX).filter(Heading::hasFittingUnit))
                .or(() -> bracketed
                        .filter(heading -> whole.meaning == Meaning.OTHER)
                        .map(whole::withRemark))
                .orElse(whole)
                .withImpliedUnit();
    }

    private static Optional<Heading> split(Cell cell, Pattern nameAndUnit) {
        Matcher parts = nameAndUnit.matcher(cell.text());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String name = parts.group(1).strip();
        String unit = UnitWords.bare(parts.group(2));
        Meaning meaning = Meaning.of(name);
        boolean isTimed =
                UnitWords.measuresTime(unit) && !PLURAL.matcher(cell.text()).matches();
        if (isTimed && meaning.isLabel() && !Vocabulary.PLAIN.has(name)) {
            meaning = Meaning.OTHER;
        } else if (isTimed && Vocabulary.AVERAGE.has(name)) {
            meaning = Meaning.TIME;
        } else if (isTimed && Vocabulary.TOTAL.has(name)) {
            meaning = Meaning.TOTAL_TIME;
        }
        return Optional.of(new Heading(cell, meaning, name, unit, cell.letter()));
    }

    /** Brackets without a known unit stay in the name of a time, and say nothing about other columns. */
    private Heading withRemark(Heading bracketed) {
        return bracketed.meaning.isAxis() ? bracketed : withMeaning(bracketed.meaning);
    }

    private boolean hasFittingUnit() {
        return meaning.isAxis() ? UnitWords.metres(unit).isPresent() : !meaning.isText() && hasTimeUnit();
    }

    private Heading withImpliedUnit() {
        if (meaning.isText() || !unit.isEmpty()) {
            return this;
        }
        Optional<String> inBrackets = ANY_BRACKETS
                .matcher(hasTimeWord() ? name : name.replaceAll("(?<=\\p{L})\\(s\\)", ""))
                .results()
                .map(found -> UnitWords.bare(found.group(1)))
                .filter(UnitWords::measuresTime)
                .findFirst();
        Optional<String> amongWords = Phrase.of(name)
                .unit()
                .filter(unused -> meaning.isPlainTime())
                .map(list -> list.name().toLowerCase(Locale.ROOT));
        return withUnitIfNone(inBrackets.or(() -> amongWords).orElse(""));
    }

    public int column() {
        return cell.column();
    }

    public Heading withUnitIfNone(String other) {
        return unit.isEmpty() ? new Heading(cell, meaning, name, other, reference) : this;
    }

    Heading withMeaning(Meaning other) {
        return new Heading(cell, other, name, unit, reference);
    }

    public Heading withReference(String other) {
        return new Heading(cell, meaning, name, unit, other);
    }

    public boolean hasTimeUnit() {
        return UnitWords.measuresTime(unit);
    }

    /** Whether it ends like "Task(s)". */
    public boolean isPlural() {
        return PLURAL.matcher(cell.text()).matches();
    }

    public boolean hasTimeWord() {
        return meaning.isPlainTime() || Phrase.mentions(name, Vocabulary.TIME) || isStandardMinutes();
    }

    public boolean isStandardMinutes() {
        return Phrase.of(name).has(Vocabulary.STANDARD_MINUTES)
                || Vocabulary.words(name).stream()
                        .anyMatch(word ->
                                name.contains(word.toUpperCase(Locale.ROOT)) && Vocabulary.STANDARD_MINUTES.has(word));
    }

    /** Whether it is one of the few headers that win over all others of their kind. */
    public boolean isPlain() {
        return Vocabulary.PLAIN.has(name);
    }

    /** Returns what stands in closing brackets, if that is no known unit nor another known word. */
    public Optional<String> unknownUnit() {
        Matcher parts = BRACKETS.matcher(name);
        return unit.isEmpty()
                        && parts.matches()
                        && Meaning.of(name) == Meaning.OTHER
                        && !Phrase.mentions(parts.group(2), Vocabulary.PRODUCT)
                ? Optional.of(parts.group(2))
                : Optional.empty();
    }

    public boolean isCalled(String given) {
        String key = CellText.key(given);
        return !key.isEmpty()
                && (CellText.key(name).equals(key) || CellText.key(cell.text()).equals(key));
    }

    public Flag ignoreFlag() {
        return new Flag.Ignore(reference);
    }

    public Flag flag(Role role) {
        return new Flag.Column(role, reference);
    }

    public String label() {
        return cell.isEmpty() ? cell.letter() + " (no header)" : CellText.quote(cell.text());
    }
}
