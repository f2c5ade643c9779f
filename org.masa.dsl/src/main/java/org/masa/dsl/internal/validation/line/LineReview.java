package org.masa.dsl.internal.validation.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masa.dsl.Diagnostic.Range;
import org.masa.dsl.internal.ast.LineModel;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.WorkplaceDeclaration;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.dsl.internal.validation.model.ModelReview;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.Line;
import org.masa.solver.Origin;
import org.masa.solver.Row;
import org.masa.solver.Rule;
import org.masa.solver.Workplace;
import org.masa.solver.internal.Times;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.bound.Cluster;
import org.masa.solver.internal.bound.Clusters;
import org.masa.solver.internal.bound.CrewKinds;
import org.masa.solver.internal.model.BalanceModel;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.CrewLimits;
import org.masa.solver.internal.model.Problem;
import org.masa.solver.internal.model.Statements;

/** A line under validation: all of a well-formed file, or the sound statements of another. */
public final class LineReview {
    /** What another mix or other shares can change. */
    private static final Set<Code> ABOUT_TIMES =
            Set.of(Code.CONTRADICTORY_TIMING, Code.FORCED_OVERLAP, Code.TAKT_UNREACHABLE, Code.LONG_WAIT);

    private final Line line;
    private final boolean mixesTimes;
    private final Crew agents;
    private final LineModel model;
    private final Source source;
    private final @Nullable BalanceModel balance;
    private final List<WorkplaceDeclaration> declarations = new ArrayList<>();
    private final Map<String, TaskDeclaration> freeTasks = new HashMap<>();
    private final List<WorkplaceReview> clusters = new ArrayList<>();
    private final Map<BitSet, List<CrewLimit>> limits = new HashMap<>();
    private final Set<WorkplaceReview> longWaits = new HashSet<>();

    public LineReview(ModelReview review, Line line) {
        this.line = line;
        mixesTimes = Stream.concat(
                        line.freeTasks().stream(), line.workplaces().stream().flatMap(each -> each.tasks().stream()))
                .anyMatch(task -> !task.variants().isEmpty());
        agents = Crew.of(line.types().stream().mapToInt(AgentType::count).toArray());
        this.model = review.model();
        this.source = review.source();
        for (WorkplaceDeclaration declaration : Syntax.workplaces(model)) {
            if (review.isSound(declaration)) {
                Optional<Row> row = line.workplaces().get(declarations.size()).row();
                declarations.addAll(Collections.nCopies(row.map(Row::count).orElse(1), declaration));
            }
        }
        Syntax.freeTasks(model).stream().filter(review::isSound).forEach(task -> freeTasks.put(task.getName(), task));
        balance = Problem.hasFreeWork(line) ? new BalanceModel(line, Statements.ALL) : null;
        CrewKinds kinds = balance == null ? null : new CrewKinds(balance);
        for (Cluster cluster : balance == null ? Clusters.ofFixed(line) : Clusters.of(balance)) {
            WorkplaceDeclaration declaration = cluster.isPlaced() ? declarations.get(clusters.size()) : null;
            List<CrewLimits> among = kinds == null || cluster.isPlaced() ? List.of() : kinds.among(cluster.choices());
            clusters.add(
                    new WorkplaceReview(line, agents, cluster, among, new TaskSource(source, declaration, freeTasks)));
        }
    }

    Line line() {
        return line;
    }

    /** All the agents that exist. */
    Crew agents() {
        return agents;
    }

    LineModel model() {
        return model;
    }

    Source source() {
        return source;
    }

    /** The workplaces of the line, each with the free tasks that can go nowhere else. */
    List<WorkplaceReview> workplaces() {
        return clusters.subList(0, declarations.size());
    }

    /** The workplaces, and then the free tasks that have a choice, with those together that must share one. */
    List<WorkplaceReview> clusters() {
        return clusters;
    }

    /** The whole line, where anything stands outside its workplaces. */
    Optional<BalanceModel> balance() {
        return Optional.ofNullable(balance);
    }

    /** The workplaces as they are written: a row once. */
    List<Workplace> written() {
        return line.workplaces().stream()
                .filter(workplace -> workplace
                        .row()
                        .map(row -> workplace.name().equals(row.nameOf(1)))
                        .orElse(true))
                .toList();
    }

    /** The rules of each workplace, and then those outside. */
    List<List<Rule>> rulesByBlock() {
        return Stream.concat(written().stream().map(Workplace::rules), Stream.of(line.rules()))
                .toList();
    }

    /** The crew limits of some workplaces, those of a row once. */
    List<CrewLimit> limitsOf(BitSet workplaces) {
        return limits.computeIfAbsent(workplaces, key -> {
            List<CrewLimit> all = new ArrayList<>();
            int last = -1;
            for (int index : workplaces.stream().toArray()) {
                if (last < 0 || !declarations.get(index).equals(declarations.get(last))) {
                    all.addAll(line.workplaces().get(index).crewLimits());
                }
                last = index;
            }
            return all;
        });
    }

    /** The clusters whose longest chain has been reported as a wait that outlasts the takt. */
    Set<WorkplaceReview> longWaits() {
        return longWaits;
    }

    boolean isFree(String task) {
        return freeTasks.containsKey(task);
    }

    Range taskRange(BalanceModel whole, int task) {
        String name = whole.task(task).name();
        return source.nameRangeOf(
                whole.isFree(task)
                        ? Objects.requireNonNull(freeTasks.get(name))
                        : clusters.get(whole.allowed(task).nextSetBit(0))
                                .source()
                                .task(name));
    }

    /** Returns whether the line holds every statement of the file, such as all its agents and clearances. */
    boolean isWhole() {
        return source.findings().isWellFormed();
    }

    Range rangeOf(Origin origin) {
        return source.lines().range(origin.offset(), origin.offset() + origin.length());
    }

    Finding report(Code code, Range range, String message, String remedy) {
        boolean isMixed = mixesTimes && ABOUT_TIMES.contains(code);
        return source.findings()
                .add(
                        code,
                        range,
                        message,
                        remedy + (isMixed ? " Task times are those of the file's average mix." : ""));
    }

    /** Marks the last in the file of some statements that cannot hold together, and relates the others. */
    void reportTogether(Code code, List<Origin> statements, String message, String remedy) {
        Origin last = Collections.max(statements, Comparator.comparingInt(Origin::offset));
        Finding finding = report(code, rangeOf(last), message, remedy);
        statements.stream()
                .distinct()
                .filter(other -> !other.equals(last))
                .forEach(other -> finding.related(rangeOf(other), "is part of the contradiction"));
    }

    /** Returns "'order a -> b' and 'together a, c'". */
    static String cite(List<Origin> statements) {
        return Words.list(
                statements.stream()
                        .map(Origin::text)
                        .distinct()
                        .map(Wording::cite)
                        .toList(),
                "and");
    }

    /** Returns what messages call one of these types. */
    String noun(BitSet types) {
        return types.stream().allMatch(index -> type(index).isTool()) ? "tool" : "agent";
    }

    String time(long millis) {
        return Times.exact(millis, line.unit());
    }

    AgentType type(int index) {
        return line.types().get(index);
    }

    /** Returns "'A' or 'B'". */
    String anyOf(BitSet types) {
        return Words.list(
                types.stream()
                        .mapToObj(index -> Wording.cite(type(index).name()))
                        .toList(),
                "or");
    }
}
