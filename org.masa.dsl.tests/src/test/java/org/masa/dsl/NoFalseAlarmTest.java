package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Result;
import org.masa.solver.Status;

/**
 * Draws a plan first, then writes a line that the plan obeys as tightly as it can. Such a line must get no error, and a
 * takt that the plan meets no warning.
 */
class NoFalseAlarmTest {
    private static final int TYPES = 3;

    /** A planned task; positions are whole metres. */
    private record Planned(String name, int type, int start, int end, int position) {
        boolean overlaps(Planned other) {
            return Math.max(start, other.start) < Math.min(end, other.end);
        }

        int time(boolean isEnd) {
            return isEnd ? end : start;
        }
    }

    @Test
    void lineThatHasAPlanGetsNoError() {
        for (int seed = 0; seed < 2_000; seed++) {
            String text = new Drawing(seed).line();
            assertThat(LineFile.parse("", text).diagnostics())
                    .as("seed %d:%n%s", seed, text)
                    .noneMatch(found -> found.severity() == Diagnostic.Severity.ERROR
                            || found.code().equals("takt-unreachable"));
        }
    }

    @Test
    void brokenStatementRaisesNoAlarmAboutTheOthers() {
        for (int seed = 0; seed < 1_000; seed++) {
            List<String> lines =
                    new ArrayList<>(new Drawing(seed).line().lines().toList());
            int broken = new SplittableRandom(seed).nextInt(lines.size());
            lines.set(broken, lines.get(broken).replaceFirst("(?<= )\\d+", seed % 2 == 0 ? "?" : "9".repeat(20)));
            String text = String.join("\n", lines);
            assertThat(LineFile.parse("", text).diagnostics())
                    .as("seed %d:%n%s", seed, text)
                    .filteredOn(found -> found.severity() == Diagnostic.Severity.ERROR)
                    .allMatch(found -> found.range().line() == broken + 1);
        }
    }

    /** Here the solver judges, since a plan drawn first would never get an error to check. */
    @Test
    void freeTasksAndTeamsGetAnErrorOnlyWhereThereIsNoPlan() {
        Set<String> seen = new TreeSet<>();
        for (int seed = 0; seed < 600; seed++) {
            String text = new RandomSource(seed).text();
            LineFile file = LineFile.parse("", text);
            Result best = Masa.solve(
                    file.line().orElseThrow(() -> new AssertionError(text + file.diagnostics())),
                    Options.defaults().withThreads(1));
            assertThat(best.status()).as(text).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            file.diagnostics().forEach(found -> seen.add(found.code()));
            if (best.plan().isPresent()) {
                long cycleTime = best.plan().get().cycleTime();
                assertThat(LineFile.parse("", "takt " + cycleTime + " ms\n" + text)
                                .diagnostics())
                        .as("seed %d, %d ms:%n%s", seed, cycleTime, text)
                        .noneMatch(found -> found.severity() == Diagnostic.Severity.ERROR
                                || Set.of("takt-unreachable", "long-wait").contains(found.code()));
                LineFile.parse("", "takt " + Math.max(0, cycleTime - 1) + " ms\n" + text)
                        .diagnostics()
                        .forEach(found -> seen.add(found.code()));
            }
        }
        assertThat(seen)
                .containsAll(Arrays.stream(Code.values())
                        .filter(code -> code.effect() == Code.Effect.INFEASIBLE)
                        .map(Code::id)
                        .toList())
                .contains("takt-unreachable", "long-wait", "unusable-team");
    }

    @Test
    void brokenStatementRaisesNoAlarmAboutFreeTasks() {
        int tried = 0;
        for (int seed = 0; seed < 1_000; seed++) {
            String whole = new RandomSource(seed).text();
            Line line = LineFile.parse("", whole).line().orElseThrow();
            List<String> lines = new ArrayList<>(whole.lines().toList());
            int broken = new SplittableRandom(seed).nextInt(lines.size());
            lines.set(broken, lines.get(broken).replaceFirst("(?<= )\\d+", seed % 2 == 0 ? "?" : "9".repeat(20)));
            LineFile file = LineFile.parse("", String.join("\n", lines));
            if (hasProof(file) && !hasProof(LineFile.parse("", whole))) {
                assertThat(Masa.solve(line, Options.defaults()).status())
                        .as(file.text())
                        .isEqualTo(Status.INFEASIBLE);
            }
            tried += file.line().isEmpty() ? 1 : 0;
        }
        assertThat(tried).isGreaterThan(500);
    }

    private static boolean hasProof(LineFile file) {
        return file.diagnostics().stream()
                .anyMatch(found -> Code.of(found.code()).effect() == Code.Effect.INFEASIBLE);
    }

    private static final class Drawing {
        private final SplittableRandom random;
        private final List<String> statements = new ArrayList<>();
        private final int[] counts = new int[TYPES];
        private final int[] keepOuts = {9, 9, 9};
        private int cycleTime;

        Drawing(int seed) {
            random = new SplittableRandom(seed);
        }

        String line() {
            for (int workplace = random.nextInt(3); workplace >= 0; workplace--) {
                statements.add("workplace W" + workplace + " {");
                List<Planned> plan = IntStream.range(0, 1 + random.nextInt(6))
                        .mapToObj(this::task)
                        .toList();
                crew(plan);
                distances(plan);
                for (int rule = random.nextInt(8); rule > 0; rule--) {
                    require(pick(plan), pick(plan));
                    order(plan);
                }
                statements.add("}");
            }
            for (int type = 0; type < TYPES; type++) {
                statements.add("agent T" + type + " count " + (counts[type] + slack()) + " keepout " + keepOuts[type]);
            }
            return "clearance 9\ntakt " + cycleTime + "\n" + String.join("\n", statements);
        }

        private Planned task(int index) {
            int start = random.nextInt(10);
            int time = random.nextInt(6);
            Planned task = new Planned("t" + index, random.nextInt(TYPES), start, start + time, random.nextInt(5));
            String other = random.nextBoolean() ? "" : ", T" + (task.type() + 1) % TYPES + " " + random.nextInt(9);
            statements.add("task t" + index + " at " + task.position() + " takes T" + task.type() + " " + around(time)
                    + other);
            cycleTime = Math.max(cycleTime, task.end());
            return task;
        }

        private void crew(List<Planned> plan) {
            int size = 0;
            for (int type = 0; type < TYPES; type++) {
                int agents = agentsNeeded(plan, type) + slack();
                counts[type] += agents;
                size += agents;
                if (random.nextBoolean()) {
                    statements.add("crew T" + type + " " + around(agents));
                }
            }
            if (random.nextBoolean()) {
                statements.add("crew " + around(size));
            }
        }

        private static int agentsNeeded(List<Planned> plan, int type) {
            List<Planned> own =
                    plan.stream().filter(task -> task.type() == type).toList();
            return own.stream()
                    .mapToInt(task -> Math.max(1, (int) own.stream()
                            .filter(other -> other.start() <= task.start() && task.start() < other.end())
                            .count()))
                    .max()
                    .orElse(0);
        }

        private void distances(List<Planned> plan) {
            int clearance = 9;
            for (Planned a : plan) {
                for (Planned b : plan.subList(0, plan.indexOf(a))) {
                    int distance = Math.abs(a.position() - b.position());
                    if (a.overlaps(b)) {
                        clearance = Math.min(clearance, distance);
                        keepOuts[a.type()] = Math.min(keepOuts[a.type()], distance);
                        keepOuts[b.type()] = Math.min(keepOuts[b.type()], distance);
                    } else if (random.nextBoolean()) {
                        statements.add("apart " + a.name() + ", " + b.name());
                    }
                }
            }
            statements.add("clearance " + clearance);
        }

        private void require(Planned a, Planned b) {
            boolean endOfA = random.nextBoolean();
            boolean endOfB = random.nextBoolean();
            boolean fromOrigin = random.nextInt(4) == 0;
            int gap = a.time(endOfA) - (fromOrigin ? 0 : b.time(endOfB));
            String bound = pick(List.of(
                    "== " + gap,
                    "<= " + (gap + slack()),
                    ">= " + (gap - slack()),
                    "in " + (gap - slack()) + ".." + (gap + slack())));
            statements.add("require " + point(a, endOfA) + (fromOrigin ? "" : " - " + point(b, endOfB)) + " " + bound);
        }

        private void order(List<Planned> plan) {
            int moment = random.nextInt(12);
            List<Planned> before =
                    plan.stream().filter(task -> task.end() <= moment).toList();
            List<Planned> after =
                    plan.stream().filter(task -> task.start() >= moment).toList();
            int[] gaps = before.stream()
                    .flatMapToInt(a -> after.stream().mapToInt(b -> b.start() - a.end()))
                    .sorted()
                    .toArray();
            if (gaps.length > 0) {
                String wait = pick(List.of("", " wait " + gaps[0], " wait " + gaps[0] + ".." + gaps[gaps.length - 1]));
                statements.add("order " + names(before) + " -> " + names(after) + wait);
            }
        }

        private static String point(Planned task, boolean isEnd) {
            return (isEnd ? "end(" : "start(") + task.name() + ")";
        }

        private static String names(List<Planned> tasks) {
            return tasks.stream().map(Planned::name).collect(Collectors.joining(", "));
        }

        private String around(int value) {
            return Math.max(0, value - slack()) + ".." + (value + slack());
        }

        /** Mostly none, so that a check which is off by one fails. */
        private int slack() {
            return random.nextInt(4) == 0 ? random.nextInt(4) : 0;
        }

        private <T> T pick(List<T> items) {
            return items.get(random.nextInt(items.size()));
        }
    }
}
