package org.masa.dsl.ide.internal.feature;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Optional;
import org.masa.dsl.ide.internal.outline.Word;
import org.masa.dsl.internal.syntax.State.Role;

/** How the editor explains each keyword, in the order in which it proposes them. Where they fit, the grammar says. */
public enum Keyword {
    LINE(
            "line",
            Measure.NONE,
            "line NAME",
            "Names the line. It comes first; without it, the file's name is used.",
            "line ${1:Name}"),
    AGENT(
            "agent",
            Measure.NONE,
            "agent TYPE count 3",
            "Declares a type of robot or person. Agents of one type are interchangeable, and each stands on at most one workplace.",
            "agent ${1:Type} count ${2:1}"),
    TOOL(
            "tool",
            Measure.NONE,
            "tool TYPE count 2",
            "Declares a type of tool or machine. It is placed like an agent, but counts neither in `crew 1..4` nor as labour.",
            "tool ${1:Type} count ${2:1}"),
    PRODUCT(
            "product",
            Measure.NONE,
            "product NAME share 3",
            "Declares one of the things that the line builds. One plan serves them all; `takes … for` gives a product its own times.",
            "product ${1:Name} share ${2:1}"),
    WORKPLACE(
            "workplace",
            Measure.NONE,
            "workplace NAME { … }\nworkplace NAME count 6 { … }",
            "One station. Workplaces follow each other in file order and work at the same time, each on its own product.",
            "workplace ${1:Name} {\n\t$0\n}"),
    UNIT(
            "unit",
            Measure.TIME,
            "unit min",
            "Sets what a time without a unit means: ms, s, min or h. The default is s.",
            ""),
    TAKT(
            "takt",
            Measure.TIME,
            "takt 75 min",
            "The cycle time that the line should reach. Plans are reported against it; it does not constrain them.",
            ""),
    TASK(
            "task",
            Measure.NONE,
            "task NAME at (2 m, 1 m) takes TYPE 5",
            "Work that one agent or team does without interruption. In a workplace, its name needs to be unique there only. Outside, it is free: the plan chooses its workplace, and no other task has its name.",
            "task ${1:name} at ${2:0} takes ${3:Type} ${4:1}"),
    ORDER(
            "order",
            Measure.NONE,
            "order a, b -> c -> d",
            "Each task left of an arrow ends before each task right of it starts. Outside the workplaces, it may also be in an earlier workplace.",
            "order ${1:first} -> ${2:second}"),
    REQUIRE(
            "require",
            Measure.TIME,
            "require end(b) - start(a) <= 70",
            "Bounds the time between two starts or ends, with `<=`, `>=`, `==` or `in x..y`. A single start or end counts from the start of the cycle. Two tasks that it times stay in one workplace.",
            "require end(${1:last}) - start(${2:first}) <= ${3:60}"),
    APART(
            "apart",
            Measure.NONE,
            "apart a, b, c",
            "No two of these tasks overlap in time, whichever comes first.",
            "apart ${1:one}, ${2:other}"),
    TOGETHER(
            "together",
            Measure.NONE,
            "together a, b, c",
            "All these tasks are in one workplace.",
            "together ${1:one}, ${2:other}"),
    SEPARATE(
            "separate",
            Measure.NONE,
            "separate a, b, c",
            "No two of these tasks are in one workplace.",
            "separate ${1:one}, ${2:other}"),
    CREW(
            "crew",
            Measure.NONE,
            "crew 1..4\ncrew TYPE 0..2",
            "Limits how many agents stand on this workplace, in all or of one type. A single number means exactly that many.",
            "crew ${1:1}..${2:4}"),
    CLEARANCE(
            "clearance",
            Measure.LENGTH,
            "clearance 0.5 m",
            "Two tasks of one workplace that are nearer than this never overlap in time. A workplace's clearance replaces the line's.",
            ""),
    COUNT("agent tool count", Measure.NONE, "count 3", "How many of this type exist in the whole line.", ""),
    KEEPOUT(
            "agent tool keepout",
            Measure.LENGTH,
            "keepout 1.5 m",
            "While an agent of this type works, no task nearer than this runs in its workplace.",
            ""),
    COST(
            "agent tool cost",
            Measure.NONE,
            "cost 40",
            "The cost of one placed agent or tool, which staffing for a takt minimises. The default is 1.",
            ""),
    SHARE(
            "product share",
            Measure.NONE,
            "share 3",
            "The product's weight in the mix; only the proportions matter. The default is 1.",
            ""),
    ROW_COUNT(
            "workplace count",
            Measure.NONE,
            "workplace Station count 6",
            "Makes a row of alike workplaces, named `Station-1` to `Station-6` in plans. It holds no tasks: the plan gives it free ones.",
            ""),
    WORKPLACE_COST(
            "workplace cost",
            Measure.NONE,
            "workplace Paint cost 15 { }",
            "What the workplace adds to the cost of staffing, if it has a task or a crew. The default is 0.",
            ""),
    EXPECTED(
            "task expected",
            Measure.TIME,
            "takes Fitter 9..14 expected 11",
            "The usual time within the range, used for estimates. The default is the range's low end.",
            ""),
    AT(
            "task at",
            Measure.LENGTH,
            "at 2 m\nat (2 m, 1.5 m, 0)",
            "Where the task is done, in one to three coordinates local to its workplace; for a free task, a place on the product. Clearance and keep-out affect only tasks that have a position.",
            "at (${1:0}, ${2:0})"),
    TAKES(
            "task takes",
            Measure.TIME,
            "takes Robot 6, Fitter 9..14\ntakes 2 Fitter + Hoist 5",
            "The types or teams that can do the task, each with its time. All of a team work from its start to its end. From a range, the plan may choose any time.",
            ""),
    FOR(
            "task for",
            Measure.NONE,
            "takes Fitter 20 takes Fitter 28 for Cargo, Tandem",
            "These times are for these products. A `takes` without `for` serves all others, and a product that none serves skips the task.",
            ""),
    ON(
            "task on",
            Measure.NONE,
            "on Paint, Station 2..4",
            "The free task goes to one of these workplaces. A row's name alone means all of that row.",
            ""),
    NOW(
            "task now",
            Measure.NONE,
            "now Station 2",
            "Where the free task is today. Plans count their moves from here; it restricts nothing unless moves are limited.",
            ""),
    WAIT(
            "order wait",
            Measure.TIME,
            "order a -> b wait 30 min..2 h",
            "On every arrow of this order, the least gap from end to start, and after `..` the greatest. `wait 0..0` allows no gap. A wait keeps its tasks in one workplace.",
            ""),
    START("require start", Measure.TIME, "start(task)", "The moment at which a task starts.", "start($1)"),
    END("require end", Measure.TIME, "end(task)", "The moment at which a task ends.", "end($1)"),
    WORKPLACE_OF(
            "require workplace",
            Measure.NONE,
            "require workplace(b) - workplace(a) >= 2",
            "The number of a task's workplace, counted from 1 along the whole line, empty workplaces included.",
            "workplace($1)"),
    IN(
            "require in",
            Measure.NONE,
            "require start(b) - end(a) in 5..10",
            "The value lies in this range, both ends included.",
            "");

    /** The keywords of the statements in which it has this meaning, then its own. A statement's first has only its own. */
    private final ImmutableList<String> place;

    final Measure measure;
    final String snippet;
    private final String example;
    private final String meaning;

    Keyword(String place, Measure measure, String example, String meaning, String snippet) {
        this.place = ImmutableList.copyOf(place.split(" "));
        this.measure = measure;
        this.example = example;
        this.meaning = meaning;
        this.snippet = snippet;
    }

    /** Finds a keyword of the statement that starts with another, or with itself. */
    public static Optional<Keyword> of(String statement, String text) {
        return Arrays.stream(values())
                .filter(known -> known.text().equals(text) && known.place.contains(statement))
                .filter(known -> statement.equals(text) == (known.place.size() == 1))
                .findFirst();
    }

    /** Finds the keyword that a word is. */
    static Optional<Keyword> of(Word word) {
        return word.role() != Role.KEYWORD || word.statement() == null
                ? Optional.empty()
                : of(word.statement().keyword(), word.state().keyword());
    }

    public String text() {
        return place.get(place.size() - 1);
    }

    /** Returns Markdown. */
    public String help() {
        return Markdown.block(example) + "\n\n" + meaning;
    }
}
