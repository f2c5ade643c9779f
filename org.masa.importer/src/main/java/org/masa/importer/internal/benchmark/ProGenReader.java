package org.masa.importer.internal.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.masa.importer.internal.line.LineDraft;
import org.masa.importer.internal.option.ImportOptions;
import org.masa.importer.internal.outcome.Notes;
import org.masa.solver.Line;
import org.masa.solver.Rule;
import org.masa.solver.Skill;
import org.masa.solver.Task;
import org.masa.solver.Team;
import org.masa.solver.TimePoint;
import org.masa.solver.Unit;
import org.masa.solver.internal.Limits;

/** Reads a ProGen/max project as one workplace, whose cycle time is the project's duration. */
final class ProGenReader {
    /** Does what demands nothing. There is one for each such task, so that none waits for it. */
    private static final String TIMER = "Timer";

    private static final int START = 0;

    private record Lag(int from, int to, long millis) {}

    private final NumberText text;
    private final ImportOptions options;
    private final Notes notes;
    private final Unit unit;
    private final LineDraft draft;
    private final List<Lag> lags = new ArrayList<>();
    private final List<Task> tasks = new ArrayList<>();
    private final int end;
    private final int resources;

    ProGenReader(String name, NumberText text, ImportOptions options, Notes notes) {
        this.text = text;
        this.options = options;
        this.notes = notes;
        unit = options.unit().orElse(Unit.SECONDS);
        draft = new LineDraft(name, unit);
        end = text.whole("the number of activities", 1, Limits.TASKS_PER_WORKPLACE - 1) + 1;
        resources = text.whole("the number of resources", 0, Limits.TYPES - 1);
    }

    Line read() {
        while (!text.atLineStart()) {
            if (text.number("a number of resources").signum() != 0) {
                throw text.last().error("A line has no resources that are used up, only renewable ones.");
            }
        }
        for (int activity = START; activity <= end; activity++) {
            readLags(activity);
        }
        for (int activity = START; activity <= end; activity++) {
            readDemands(activity);
        }
        for (int resource = 1; resource <= resources; resource++) {
            int capacity = text.whole("the capacity of resource " + resource, 0, Limits.COUNT);
            draft.agent(type(resource), options.countOf(type(resource)).orElse(capacity));
        }
        text.requireEnd("The file goes on after the capacities.");
        List<Rule> rules = rules();
        addTimers();
        options.taktIn(unit).ifPresent(draft::takt);
        draft.workplace("Project", tasks, rules);
        return draft.build();
    }

    private void readLags(int activity) {
        readHead(activity);
        int[] successors = new int[text.whole("the number of successors of activity " + activity, 0, end + 1)];
        for (int index = 0; index < successors.length; index++) {
            successors[index] = text.whole("a successor of activity " + activity, START, end);
            if (successors[index] == activity) {
                throw text.last().error("Activity " + activity + " is its own successor.");
            }
        }
        for (int successor : successors) {
            lags.add(new Lag(activity, successor, text.lag("a lag of activity " + activity, unit)));
        }
    }

    private void readHead(int activity) {
        text.whole("the number of activity " + activity, activity, activity);
        text.whole("the only mode of activity " + activity, 1, 1);
    }

    private void readDemands(int activity) {
        readHead(activity);
        long time = text.time("the duration of activity " + activity, unit).toMillis();
        boolean isEvent = activity == START || activity == end;
        if (isEvent && time > 0) {
            throw text.last().error("The start and the end of a project take no time.");
        }
        Map<String, Integer> members = new LinkedHashMap<>();
        for (int resource = 1; resource <= resources; resource++) {
            int demand = text.whole("a demand of activity " + activity, 0, Limits.TEAM);
            // In a project, what takes no time holds no resource.
            if (demand > 0 && time > 0) {
                members.put(type(resource), demand);
            }
        }
        if (!isEvent) {
            addTask(activity, members.isEmpty() ? Team.of(TIMER) : new Team(members), time);
        }
    }

    private void addTask(int activity, Team team, long time) {
        tasks.add(new Task(name(activity), Optional.empty(), List.of(new Skill(team, time, time, time))));
    }

    private List<Rule> rules() {
        boolean needsEnd =
                lags.stream().anyMatch(lag -> lag.from == end || (lag.to == end && lag.millis > duration(lag.from)));
        List<Rule> rules = new ArrayList<>();
        for (Lag lag : lags) {
            boolean holdsAnyway = (lag.from == START && lag.millis <= 0) || (lag.to == end && !needsEnd);
            if (!holdsAnyway) {
                rules.add(rule(lag));
            }
        }
        if (needsEnd) {
            rules.add(draft.order(tasks.stream().map(Task::name).toList(), name(end)));
            addTask(end, Team.of(TIMER), 0);
        }
        return rules;
    }

    private long duration(int activity) {
        return activity == START ? 0 : tasks.get(activity - 1).skills().get(0).shortest();
    }

    private Rule rule(Lag lag) {
        if (lag.to == START) {
            return draft.require(start(lag.from), Optional.empty(), OptionalLong.empty(), OptionalLong.of(-lag.millis));
        }
        Optional<TimePoint> from = lag.from == START ? Optional.empty() : Optional.of(start(lag.from));
        return draft.require(start(lag.to), from, OptionalLong.of(lag.millis), OptionalLong.empty());
    }

    private void addTimers() {
        int count = (int) tasks.stream()
                .filter(task -> task.skills().get(0).type().equals(TIMER))
                .count();
        if (count > 0) {
            draft.tool(TIMER, count);
            notes.add("What demands no resource takes the tool '" + TIMER + "', of which there are enough.");
        }
    }

    private TimePoint start(int activity) {
        return TimePoint.start(name(activity));
    }

    private String name(int activity) {
        return activity == end ? "finish" : "a" + activity;
    }

    private static String type(int resource) {
        return "R" + resource;
    }
}
