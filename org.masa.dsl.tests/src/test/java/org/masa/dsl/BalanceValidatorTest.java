package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.Fixture.clean;
import static org.masa.dsl.Fixture.expect;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The checks of a line's meaning, on free tasks, rows and rules outside the workplaces. */
class BalanceValidatorTest {
    private static final String ROW = "agent F count 9\nworkplace S count 3 { }\n";
    private static final String TASKS = "task a takes F 4\ntask b takes F 6\ntask c takes F 5\n";
    private static final String LINE = ROW + TASKS;

    @Test
    void circleOfOrders() {
        expect(LINE + "[[order a -> b -> c]] [[order c -> a]]", "contradictory-timing")
                .saying("circle, a -> b -> c -> a");
        clean(ROW + "task a takes F 0 task b takes F 0..2 order a -> b -> a");
    }

    @Test
    void timingHoldsOnlyWhereTasksMustMeet() {
        String deadline = "order a -> b require end(b) <= 9 ";
        clean(LINE + deadline);
        expect(LINE + "[[order a -> b]] [[require end(b) <= 9]] together a, b", "contradictory-timing");
        expect(
                ROW + "task a takes F 4 on S 2 task b takes F 6 on S 1..2 [[order a -> b]] [[require end(b) <= 9]]",
                "contradictory-timing");
    }

    @Test
    void forcedOverlapInEveryWorkplace() {
        String tasks = "task a at 0 takes F 4 task b at 1 takes F 6 [[require start(a) - start(b) == 0]] ";
        expect(ROW + tasks + "[[apart a, b]]", "forced-overlap");
        expect("[[clearance 2]] " + ROW + tasks, "forced-overlap");
        clean("clearance 2 " + ROW + "workplace Wide { clearance 1 } " + Fixture.unmarked(tasks));
    }

    @Test
    void ordersAgainstOn() {
        expect(
                        ROW + "task a takes F 1 on S 3 task b takes F 1 task c takes F 1 on S 1..2 "
                                + "order a -> b [[order b -> c]]",
                        "contradictory-assignment")
                .saying("task 'c'", "by 'task a on S 3', 'order a -> b' and 'order b -> c', it must be in 'S-3'")
                .relatedTo("on S 3", "order a -> b", "on S 1..2");
        expect(
                ROW + "task a takes F 1 on S 1, S 3 task b takes F 1 on S 2 [[together a, b]]",
                "contradictory-assignment");
        expect(LINE + "[[require workplace(a) <= 0]]", "contradictory-assignment")
                .saying("allows none");
    }

    @Test
    void ordersAgainstFixedTasks() {
        String fixed = "agent F count 2 workplace V { task a takes F 1 } workplace W { task b takes F 1 } ";
        clean(fixed + "order a -> b");
        expect(fixed + "[[order b -> a]]", "contradictory-assignment")
                .saying("'workplace W { task b }'")
                .relatedTo("b", "a");
        expect(fixed + "[[order a -> b wait 1]]", "contradictory-assignment");
    }

    @Test
    void ordersAgainstADistance() {
        expect(LINE + "order a -> b -> c [[require workplace(a) - workplace(c) >= 1]]", "contradictory-assignment")
                .saying("1 workplace after itself")
                .relatedTo("order a -> b -> c");
        expect(
                LINE + "require workplace(b) - workplace(a) >= 2 require workplace(c) - workplace(a) <= 1 "
                        + "[[order b -> c]]",
                "contradictory-assignment");
    }

    @Test
    void inseparableTasks() {
        expect(LINE + "together a, b order b -> c wait 0..1 [[separate a, c]]", "inseparable-tasks")
                .saying("'a' and 'c'")
                .relatedTo("together a, b", "order b -> c wait 0..1");
        expect(ROW + "task a takes F 1 on S 2 task b takes F 1 on S 2 [[separate a, b]]", "inseparable-tasks")
                .saying("can only be in 'S-2'");
        clean(LINE + "order a -> b wait 0 separate a, b");
    }

    @Test
    void tooFewWorkplaces() {
        expect(LINE + "task d takes F 1 [[separate a, b, c, d]]", "too-few-workplaces")
                .saying("need 4", "has only 3")
                .fixedAs("workplace S count 4");
        expect(LINE + "[[require workplace(b) - workplace(a) >= 3]]", "too-few-workplaces")
                .saying("workplace number 4");
        expect("agent F count 1 task [[a]] takes F 1", "nowhere-to-go");
        clean(LINE + "separate a, b, c require workplace(b) - workplace(a) >= 2");
    }

    @Test
    void taktBelowABound() {
        String single = "agent F count %d workplace S count %d { crew 0..1 } " + TASKS + "task d takes F 5 ";
        expect("[[takt 6]] " + single.formatted(9, 3), "takt-unreachable")
                .saying("workload of 20 s", "at least 4 agents and, under these crew limits, 4 workplaces");
        expect("[[takt 6]] " + single.formatted(2, 9), "takt-unreachable").saying("needs at least 4 agents Raise");
        clean("takt 6 " + single.formatted(4, 4));
        expect("[[takt 5]] " + LINE, "takt-unreachable").saying("task 'b' takes at least 6 s");
        expect("[[takt 9]] " + LINE + "order a -> b together a, b", "takt-unreachable")
                .saying("a 4 s + b 6 s");
        expect("[[takt 8]] " + LINE + "task d takes F 5 order a -> b -> c -> d", "takt-unreachable")
                .saying("a -> b -> c -> d", "at least 4 workplaces");
        clean("takt 10 " + LINE + "task d takes F 5 order a -> b -> c -> d");
    }

    @Test
    void longWait() {
        String line = "takt 20 " + LINE + "[[order a -> b wait %s]]";
        expect(line.formatted("15"), "long-wait")
                .saying("a 4 s + wait 15 s + b 6 s")
                .fixedAs("\nrequire workplace(b) - workplace(a) >= 2");
        for (String inexact : List.of("15..30", "21")) {
            assertThat(expect(line.formatted(inexact), "long-wait")
                            .saying("require workplace(b) - workplace(a)")
                            .file()
                            .diagnostics())
                    .allMatch(found -> found.fixes().isEmpty());
        }
        clean(Fixture.unmarked(line.formatted("10")));
    }

    @Test
    void nobodyCanDoAFreeTask() {
        String line = "agent F count 2 workplace S count 2 { crew F 0 } workplace W { } ";
        clean(line + "task a takes F 1");
        expect(line + "task [[a]] takes F 1 on S task b takes F 1", "no-capable-type")
                .relatedTo("crew F 0");
        expect("agent F count 2 workplace S count 2 { crew 0 } task [[a]] takes F 1", "no-capable-type");
    }

    @Test
    void aRowIsReportedOnce() {
        String row = "agent F count 2 workplace S count 2000 { %s } task a takes F 1";
        expect(row.formatted("[[crew F 3]]"), "impossible-crew");
        expect(row.formatted("crew 0..1 [[crew 0..1]]"), "repeated-rule");
        expect(row.replace("count 2 ", "[[count 2]] ").formatted("crew 1"), "too-few-agents")
                .saying("'S' needs 2000")
                .relatedTo("S");
    }

    @Test
    void crewsOfTasksThatMustMeet() {
        String line = "agent F count 2 agent R count 2 workplace S count 2 { %s } task a takes F 1 task b takes R 1 ";
        clean(line.formatted("crew 0..1"));
        expect(line.formatted("[[crew 0..1]]") + "together a, b", "impossible-crew")
                .saying("'a' and 'b' needs 2");
        expect(
                "agent F [[count 1]] workplace S count 2 { } task a takes F 1 on S 1 task b takes F 1 on S 2",
                "too-few-agents");
    }

    @Test
    void separateTasksShareNoAgent() {
        String line = "agent F %s agent R count 1 workplace S count 3 task a takes 2 F 1 task b takes F 1, R 1 "
                + "task c takes F 1, R 1 separate a, b, c";
        clean(line.formatted("count 3"));
        expect(line.formatted("[[count 2]]"), "too-few-agents")
                .saying("the line has 3, but the tasks of")
                .relatedTo("separate a, b, c")
                .fixedAs("F count 3");
    }

    @Test
    void repeatedAndNeedlessRules() {
        expect(LINE + "order a -> b -> c [[order b -> c]]", "repeated-rule");
        expect(LINE + "separate a, b [[separate b, a]] together a, c apart a, c", "repeated-rule");
        expect(LINE + "require workplace(a) <= 2 [[require workplace(a) <= 2]]", "repeated-rule");
        expect(LINE + "[[apart a, a]]", "needless-apart");
        expect(LINE + "[[together a, a]] [[separate b]]", "needless-rule");
    }
}
