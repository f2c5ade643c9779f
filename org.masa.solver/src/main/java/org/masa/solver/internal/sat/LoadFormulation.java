package org.masa.solver.internal.sat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.masa.solver.internal.bound.WorkWindows;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Demand;
import org.masa.solver.internal.model.Groups;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Mode;
import org.masa.solver.internal.model.Schedule;
import org.masa.solver.internal.model.SerialOrder;
import org.masa.solver.internal.model.Solution;
import org.masa.solver.internal.model.Spacing;
import org.masa.solver.internal.model.Timetable;
import org.masa.solver.internal.model.Windows;
import org.masa.solver.internal.search.Budget;

/**
 * Which task goes where and in which mode, with the work of each type and clique in each workplace within the cycle
 * time. Where tasks only ever follow each other, that is the whole problem; else it is a relaxation.
 */
final class LoadFormulation implements Formulation {
    private static final long CLIQUE_MEMBERS_PER_TASK = 8;

    /** A task in one mode in one workplace. */
    record Post(Mode mode, int workplace, BoolVar chosen) {}

    private final BalanceModel line;
    private final LineVariables variables;
    private final CpModel model;
    private final Groups groups;
    private final Optional<int[]> serialOrder;
    private final IntVar[] workplaceOfGroup;
    private final List<Map<Integer, BoolVar>> presence = new ArrayList<>();
    private final List<List<Post>> postsOfTask;
    private final List<List<Post>> postsOfWorkplace;

    LoadFormulation(BalanceModel line, LineVariables variables) {
        this.line = line;
        this.variables = variables;
        model = variables.model;
        groups = line.groups();
        serialOrder = SerialOrder.of(line, variables.goal.agents());
        workplaceOfGroup = new IntVar[groups.count()];
        postsOfTask = Lists.of(line.taskCount());
        postsOfWorkplace = Lists.of(line.workplaceCount());
    }

    boolean isExact() {
        return serialOrder.isPresent();
    }

    IntVar workplaceOf(int activity) {
        return workplaceOfGroup[groups.of(activity)];
    }

    /** The workplaces that an activity may go to, each with whether it does. */
    Map<Integer, BoolVar> presence(int activity) {
        return presence.get(groups.of(activity));
    }

    List<Post> posts(int task) {
        return postsOfTask.get(task);
    }

    @Override
    public boolean build(Optional<Solution> hint, Budget budget) {
        List<Crew> largest = IntStream.range(0, line.workplaceCount())
                .mapToObj(variables::largestCrew)
                .toList();
        Windows windows = new WorkWindows(line, variables.goal.agents())
                .narrowed(variables.goal.cycleTime())
                .orElse(null);
        if (windows == null) {
            model.addBoolOr(List.of());
        }
        for (int group = 0; group < groups.count(); group++) {
            if (budget.isOver()) {
                return false;
            }
            addGroup(group, windows == null ? groups.windows() : windows, largest);
        }
        addSpacings();
        addMoves();
        for (int index = 0; index < line.workplaceCount() && !budget.isOver(); index++) {
            int workplace = index;
            addLoads(index, hint.map(best -> best.crews().get(workplace)));
        }
        addCliques();
        // Of two alike workplaces, an empty one may as well be the later.
        line.likePrevious().stream()
                .forEach(index -> model.addImplication(variables.isOpen(index), variables.isOpen(index - 1)));
        hint.ifPresent(this::hint);
        return !budget.isOver();
    }

    private void addGroup(int group, Windows windows, List<Crew> largest) {
        Map<Integer, BoolVar> here = new TreeMap<>();
        LinearExprBuilder number = LinearExpr.newBuilder();
        BitSet allowed = groups.allowed(group);
        for (int index = windows.first(group);
                index >= 0 && index <= windows.last(group);
                index = allowed.nextSetBit(index + 1)) {
            BoolVar isHere = model.newBoolVar("");
            here.put(index, isHere);
            number.addTerm(isHere, index);
            for (int task : groups.members(group)) {
                if (task < line.taskCount()) {
                    addPosts(task, index, isHere, largest.get(index));
                }
            }
        }
        model.addExactlyOne(List.<Literal>copyOf(here.values()));
        presence.add(here);
        workplaceOfGroup[group] = model.newIntVar(windows.first(group), windows.last(group), "");
        model.addEquality(workplaceOfGroup[group], number);
    }

    private void addPosts(int task, int workplace, BoolVar isHere, Crew largest) {
        List<Mode> modes = Arrays.stream(line.modes(task))
                .filter(mode -> mode.fitsIn(largest)
                        && line.crewLimits(workplace).admit(mode.demand())
                        && mode.shortest() <= variables.goal.cycleTime())
                .toList();
        List<Literal> options = new ArrayList<>(List.of(isHere.not()));
        for (Mode mode : modes) {
            Post post = new Post(mode, workplace, modes.size() == 1 ? isHere : model.newBoolVar(""));
            options.add(post.chosen());
            postsOfTask.get(task).add(post);
            postsOfWorkplace.get(workplace).add(post);
            for (int kind = 0; kind < mode.demand().kinds(); kind++) {
                model.addGreaterOrEqual(
                                variables.placement.agents(
                                        workplace, mode.demand().type(kind)),
                                mode.demand().count(kind))
                        .onlyEnforceIf(post.chosen());
            }
        }
        if (modes.size() != 1) {
            model.addExactlyOne(options);
        }
    }

    private void addSpacings() {
        for (int group = 0; group < groups.count(); group++) {
            for (Spacing spacing : groups.leaving(group)) {
                model.addLessOrEqual(
                        LinearExpr.affine(workplaceOfGroup[group], 1, spacing.min()), workplaceOfGroup[spacing.to()]);
            }
        }
        for (int[] separate : groups.separations()) {
            Map<Integer, List<Literal>> byWorkplace = new TreeMap<>();
            for (int group : separate) {
                presence.get(group)
                        .forEach((index, isHere) -> byWorkplace
                                .computeIfAbsent(index, key -> new ArrayList<>())
                                .add(isHere));
            }
            byWorkplace.values().forEach(model::addAtMostOne);
        }
    }

    private void addMoves() {
        LinearExprBuilder moves = LinearExpr.newBuilder();
        for (int task = 0; task < line.taskCount(); task++) {
            BoolVar stays = presence(task).get(line.now(task));
            moves.add(line.now(task) == BalanceModel.NO_NOW ? 0 : 1);
            if (stays != null) {
                moves.addTerm(stays, -1);
            }
        }
        model.addLessOrEqual(moves, line.maxMoves());
    }

    private void addLoads(int workplace, Optional<Crew> hinted) {
        hinted.ifPresent(crew -> variables.hintCrew(workplace, crew));
        CrewLimits limits = line.crewLimits(workplace);
        LinearExprBuilder labour = LinearExpr.newBuilder();
        Map<Integer, LinearExprBuilder> work = new TreeMap<>();
        for (Post post : postsOfWorkplace.get(workplace)) {
            Demand demand = post.mode().demand();
            labour.addTerm(post.chosen(), limits.sizeOf(demand) * post.mode().shortest());
            for (int kind = 0; kind < demand.kinds(); kind++) {
                work.computeIfAbsent(demand.type(kind), type -> LinearExpr.newBuilder())
                        .addTerm(post.chosen(), demand.count(kind) * post.mode().shortest());
            }
        }
        work.forEach((type, load) -> model.addLessOrEqual(load, variables.capacity(workplace, type, hinted)));
        // Products make a poor linear relaxation, which this makes up for.
        int most = line.room(workplace, variables.goal.agents());
        model.addLessOrEqual(labour, LinearExpr.term(variables.cycleTime, most));
    }

    private void addCliques() {
        if (isExact() || line.workplaceCount() == 0) {
            return;
        }
        int[] free = IntStream.range(0, line.taskCount()).filter(line::isFree).toArray();
        for (List<Mode> clique : line.cliques(free, line.leastClearance(), CLIQUE_MEMBERS_PER_TASK * free.length)) {
            Map<Integer, LinearExprBuilder> turns = new TreeMap<>();
            for (Mode mode : clique) {
                for (Post post : posts(mode.task())) {
                    if (post.mode().index() == mode.index()) {
                        turns.computeIfAbsent(post.workplace(), index -> LinearExpr.newBuilder())
                                .addTerm(post.chosen(), mode.shortest());
                    }
                }
            }
            turns.values().forEach(time -> model.addLessOrEqual(time, variables.cycleTime));
        }
    }

    private void hint(Solution solution) {
        int[] workplaces = line.workplacesOf(solution);
        Set<Integer> hinted = new HashSet<>();
        for (int group = 0; group < groups.count(); group++) {
            int chosen = workplaces[groups.members(group)[0]];
            model.addHint(workplaceOfGroup[group], chosen);
            presence.get(group).forEach((index, isHere) -> {
                hinted.add(isHere.getIndex());
                model.addHint(isHere, index == chosen);
            });
        }
        for (Schedule schedule : solution.schedules()) {
            for (int i = 0; i < schedule.size(); i++) {
                Mode mode = schedule.mode(i);
                for (Post post : posts(mode.task())) {
                    if (!hinted.contains(post.chosen().getIndex())) {
                        model.addHint(
                                post.chosen(),
                                post.mode().index() == mode.index() && post.workplace() == workplaces[mode.task()]);
                    }
                }
            }
        }
    }

    @Override
    public Optional<List<Schedule>> read(ToLongFunction<LinearArgument> values) {
        return serialOrder.map(order -> {
            Timetable timetable = new Timetable(line);
            long[] busyUntil = new long[line.workplaceCount()];
            for (int task : order) {
                int workplace = (int) values.applyAsLong(workplaceOf(task));
                for (Post post : posts(task)) {
                    if (post.workplace() == workplace && values.applyAsLong(post.chosen()) == 1) {
                        timetable.put(
                                post.mode(),
                                workplace,
                                busyUntil[workplace],
                                busyUntil[workplace] + post.mode().shortest());
                        busyUntil[workplace] += post.mode().shortest();
                    }
                }
            }
            return timetable.schedules();
        });
    }
}
