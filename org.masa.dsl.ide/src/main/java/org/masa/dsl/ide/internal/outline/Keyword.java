package org.masa.dsl.ide.internal.outline;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The keywords of the language, with where each belongs and how an editor explains it. */
public enum Keyword {
    LINE("line NAME", "Names the line. It comes first; without it, the file's name is used.", "line ${1:Name}"),
    UNIT("unit min", "Sets what a time without a unit means: ms, s, min or h. The default is s.", ""),
    TAKT(
            "takt 75 min",
            "The cycle time that the line should reach. Plans are reported against it; it does not constrain them.",
            ""),
    CLEARANCE(
            "clearance 0.5 m",
            "Two tasks of one workplace that are nearer than this never overlap in time. A workplace's clearance replaces the line's.",
            ""),
    AGENT(
            "agent TYPE count 3",
            "Declares a type of robot or person. Agents of one type are interchangeable, and each stands on at most one workplace.",
            "agent ${1:Type} count ${2:1}"),
    WORKPLACE(
            "workplace NAME { … }",
            "One station. Workplaces follow each other in file order and work at the same time, each on its own product.",
            "workplace ${1:Name} {\n\t$0\n}"),
    CREW(
            "crew 1..4\ncrew TYPE 0..2",
            "Limits how many agents stand on this workplace, in all or of one type. A single number means exactly that many.",
            "crew ${1:1}..${2:4}"),
    TASK(
            "task NAME at (2 m, 1 m) takes TYPE 5",
            "Work that one agent does without interruption. Its name needs to be unique in its workplace only.",
            "task ${1:name} at ${2:0} takes ${3:Type} ${4:1}"),
    ORDER(
            "order a, b -> c -> d",
            "Each task left of an arrow ends before each task right of it starts.",
            "order ${1:first} -> ${2:second}"),
    REQUIRE(
            "require end(b) - start(a) <= 70",
            "Bounds the time between two starts or ends, with `<=`, `>=`, `==` or `in x..y`. A single start or end counts from the start of the cycle.",
            "require end(${1:last}) - start(${2:first}) <= ${3:60}"),
    APART(
            "apart a, b, c",
            "No two of these tasks overlap in time, whichever comes first.",
            "apart ${1:one}, ${2:other}"),
    COUNT("count 3", "How many agents of this type exist in the whole line.", ""),
    KEEPOUT("keepout 1.5 m", "While an agent of this type works, no task nearer than this runs in its workplace.", ""),
    COST("cost 40", "The cost of one placed agent, which staffing for a takt minimises. The default is 1.", ""),
    AT(
            "at 2 m\nat (2 m, 1.5 m, 0)",
            "Where the task is done, in one to three coordinates local to its workplace. Clearance and keep-out affect only tasks that have a position.",
            "at (${1:0}, ${2:0})"),
    TAKES(
            "takes Robot 6, Fitter 9..14",
            "The types that can do the task, each with its time. From a range, the plan may choose any time.",
            ""),
    EXPECTED(
            "takes Fitter 9..14 expected 11",
            "The usual time within the range, used for estimates. The default is the range's low end.",
            ""),
    WAIT(
            "order a -> b wait 30 min..2 h",
            "On every arrow of this order, the least gap from end to start, and after `..` the greatest. `wait 0..0` allows no gap.",
            ""),
    START("start(task)", "The moment at which a task starts.", "start($1)"),
    END("end(task)", "The moment at which a task ends.", "end($1)"),
    IN("require start(b) - end(a) in 5..10", "The time lies in this range, both ends included.", "");

    private static final Map<String, Keyword> BY_TEXT =
            Arrays.stream(values()).collect(Collectors.toMap(Keyword::text, keyword -> keyword));
    private static final List<Keyword> OF_LINE = List.of(AGENT, WORKPLACE, UNIT, TAKT, CLEARANCE);
    private static final List<Keyword> OF_WORKPLACE = List.of(TASK, ORDER, REQUIRE, APART, CREW, CLEARANCE);

    private final String example;
    private final String help;
    private final String snippet;

    Keyword(String example, String help, String snippet) {
        this.example = example;
        this.help = help;
        this.snippet = snippet;
    }

    /** Returns the keywords that start a statement, inside a workplace or outside. */
    public static List<Keyword> statements(boolean inWorkplace) {
        return inWorkplace ? OF_WORKPLACE : OF_LINE;
    }

    /** Ignores case, so that a slip such as {@code Task} does not hide a declaration. */
    static @Nullable Keyword of(String word) {
        return BY_TEXT.get(word.toLowerCase(Locale.ROOT));
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String example() {
        return example;
    }

    /** Returns Markdown. */
    public String help() {
        return help;
    }

    public Optional<String> snippet() {
        return snippet.isEmpty() ? Optional.empty() : Optional.of(snippet);
    }

    boolean startsStatement() {
        return this == LINE || OF_LINE.contains(this) || OF_WORKPLACE.contains(this);
    }

    /** Returns the keywords that may occur inside a statement that starts with this one. */
    List<Keyword> parts() {
        return switch (this) {
            case AGENT -> List.of(COUNT, KEEPOUT, COST);
            case TASK -> List.of(AT, TAKES, EXPECTED);
            case ORDER -> List.of(WAIT);
            case REQUIRE -> List.of(START, END, IN);
            default -> List.of();
        };
    }
}
