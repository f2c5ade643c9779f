package org.masa.importer.internal.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.masa.importer.internal.line.Circles;
import org.masa.importer.internal.line.FreeLine;
import org.masa.importer.internal.outcome.ImportException;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.Unit;
import org.masa.solver.internal.Words;

/** The tasks of a line-balancing file, which count from 1, and the pairs that order them. */
final class NumberedTasks {
    private static final String END_MARK = "-1";

    private final int count;
    private final FreeLine line;
    private int added;

    NumberedTasks(int count, FreeLine line) {
        this.count = count;
        this.line = line;
    }

    /** Reads the rest of a line: a time for each team or, where there are several, the word for "cannot". */
    static List<Skill> readSkills(NumberText text, int task, List<Team> teams, String cannot, Unit unit) {
        int found = text.leftOnLine();
        if (text.peek().isPresent() && found != teams.size()) {
            throw text.peek()
                    .get()
                    .error("Expected " + Words.count(teams.size(), "time") + " for task " + task + ", but found "
                            + found + ".");
        }
        List<Skill> skills = new ArrayList<>();
        for (Team team : teams) {
            if (teams.size() == 1 || !text.skip(cannot)) {
                long time = text.time("a time for task " + task, unit).toMillis();
                skills.add(new Skill(team, time, time, time));
            }
        }
        if (skills.isEmpty()) {
            throw text.last().error("Nobody can do task " + task + ".");
        }
        return skills;
    }

    /** Reads lines that each start with a task's number, in any order, and returns their values by task. */
    <T> List<T> readEach(NumberText text, String what, IntFunction<T> value) {
        SortedMap<Integer, T> values = new TreeMap<>();
        while (text.peek().isPresent()) {
            int task = text.whole("a task", 1, count);
            if (text.atLineStart() || values.containsKey(task)) {
                throw text.last()
                        .error("Task " + task + " has " + (text.atLineStart() ? "no " : "a second ") + what + ".");
            }
            values.put(task, value.apply(task));
        }
        for (int task = 1; task <= count; task++) {
            if (!values.containsKey(task)) {
                throw text.last().error("Task " + task + " of " + count + " has no " + what + ".");
            }
        }
        return List.copyOf(values.values());
    }

    void add(List<Skill> skills) {
        line.add(new Task(name(++added), Optional.empty(), skills));
    }

    /** Reads pairs up to the end mark, or to the end. */
    void readOrders(NumberText text) {
        Map<Integer, List<Integer>> predecessors = new TreeMap<>();
        while (text.peek().isPresent()) {
            if (text.skip(END_MARK)) {
                text.skip(END_MARK);
                break;
            }
            if (text.leftOnLine() % 2 != 0) {
                throw text.peek().get().error("Expected a pair of tasks, such as 1,2.");
            }
            int before = text.whole("a task", 1, count);
            predecessors
                    .computeIfAbsent(text.whole("a task", 1, count), task -> new ArrayList<>())
                    .add(before);
        }
        List<Integer> circle = Circles.find(predecessors);
        if (!circle.isEmpty()) {
            throw new ImportException("These tasks wait for each other in a circle: "
                    + Words.list(circle.stream().map(String::valueOf).toList(), "and") + ".");
        }
        predecessors.forEach((task, before) ->
                line.order(before.stream().distinct().map(NumberedTasks::name).toList(), name(task)));
    }

    private static String name(int task) {
        return "t" + task;
    }
}
