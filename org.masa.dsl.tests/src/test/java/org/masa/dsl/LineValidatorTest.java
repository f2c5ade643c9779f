package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.Fixture.clean;
import static org.masa.dsl.Fixture.expect;
import static org.masa.dsl.Fixture.workplace;

import org.junit.jupiter.api.Test;

class LineValidatorTest {
    private static final String TASKS = "task a at 0 takes Robot 4\ntask b at 1 takes Robot 6\n";
    private static final String FITTER = "agent Fitter count 1\n";

    @Test
    void noCapableType() {
        Fixture none = expect("agent Arm count 0\n" + workplace(TASKS + "task [[c]] takes Arm 1"), "no-capable-type")
                .relatedTo("count 0");
        assertThat(none.file().line())
                .as("an infeasible line is still well formed")
                .isPresent();
        expect(FITTER + workplace(TASKS + "crew Fitter 0 task [[c]] takes Fitter 1"), "no-capable-type")
                .relatedTo("crew Fitter 0");
    }

    @Test
    void impossibleCrew() {
        expect(workplace(TASKS + "[[crew Robot 3]]"), "impossible-crew").relatedTo("count 2");
        expect(workplace(TASKS + "[[crew 3..4]]"), "impossible-crew");
        expect(workplace(TASKS + "[[crew 0]]"), "impossible-crew");
        expect(workplace(TASKS + "[[crew 1]] crew Robot 2"), "impossible-crew");
        expect(workplace(TASKS + "[[crew 2]] [[crew 1]]"), "impossible-crew", "repeated-rule");
        expect(FITTER + workplace(TASKS + "task c takes Fitter 1 [[crew 1]]"), "impossible-crew")
                .saying("needs 2");
        clean(FITTER + workplace(TASKS + "task c takes Fitter 1, Robot 1 crew 1"));
    }

    @Test
    void tooFewAgents() {
        expect(
                        "agent A [[count 1]]\nworkplace V { task a takes A 1 } workplace W { task a takes A 0 }",
                        "too-few-agents")
                .relatedTo("V", "W")
                .fixedAs("count 2");
        String either = " { task a takes A 1, B 1 }\n";
        expect(
                        "agent A [[count 1]] agent B count 1\nworkplace U" + either + "workplace V" + either
                                + "workplace W" + either,
                        "too-few-agents")
                .saying("'A' or 'B'", "need 3");
        expect(
                "agent A [[count 3]]\nworkplace V { crew 2 task a takes A 1 } workplace W { crew 2 task a takes A 1 }",
                "too-few-agents");
    }

    @Test
    void contradictoryTimingMarksEveryRuleAndShowsTheSum() {
        expect(
                        "unit min\n"
                                + workplace(TASKS + "[[order a -> b wait 34]]\n[[require end(b) - start(a) <= 40]]"),
                        "contradictory-timing")
                .saying("these need at least 44 min (a 4 min + wait 34 min + b 6 min), but this allows 40 min")
                .relatedTo("a", "order a -> b wait 34", "b");
        clean(workplace(TASKS + "order a -> b wait 30 require end(b) - start(a) <= 40"));
    }

    @Test
    void contradictoryTimingOfOtherShapes() {
        expect(workplace(TASKS + "[[order a -> b]] [[order b -> a]]"), "contradictory-timing")
                .saying("circle, a -> b -> a");
        expect(workplace(TASKS + "[[order a -> a]]"), "contradictory-timing");
        expect(workplace(TASKS + "[[require start(a) <= -1]]"), "contradictory-timing")
                .saying("allows -1 s");
        expect(workplace(TASKS + "[[require end(a) - start(a) >= 5]]"), "contradictory-timing")
                .saying("at least 5 s", "allow 4 s");
        clean(workplace("task a takes Robot 0..1 task b takes Robot 0 order a -> b -> a"));
    }

    @Test
    void onlyTypesThatMayStandThereShortenATask() {
        expect(
                FITTER + workplace("crew Fitter 0 task a takes Robot 9, Fitter 1 [[require end(a) <= 5]]"),
                "contradictory-timing");
    }

    @Test
    void forcedOverlap() {
        String together = "[[require start(a) - start(b) in -3..3]]\n";
        expect(workplace(TASKS + together + "[[apart a, b]]"), "forced-overlap").saying("'a' and 'b'");
        expect(workplace(TASKS + together + "[[clearance 1.001]]"), "forced-overlap");
        expect(workplace(TASKS + "[[require end(a) <= 9]] [[require end(b) <= 9]] [[apart a, b]]"), "forced-overlap");
        expect("agent Robot count 2 [[keepout 2]] workplace W {" + TASKS + together + "}", "forced-overlap");
        clean(workplace(TASKS + Fixture.unmarked(together) + "clearance 1"));
        clean(workplace(TASKS + "require start(a) - start(b) in -4..3 apart a, b"));
        clean(workplace("task a takes Robot 0..4 task b takes Robot 6 require start(a) - start(b) == 2 apart a, b"));
    }

    @Test
    void taktUnreachable() {
        expect("[[takt 11]]\n" + workplace(TASKS + "order a -> b wait 2"), "takt-unreachable")
                .saying("a 4 s + wait 2 s + b 6 s", "12 s");
        expect("[[takt 9]]\n" + workplace(TASKS + "apart a, b"), "takt-unreachable")
                .saying("apart a, b", "10 s");
        expect("[[takt 9]]\n" + workplace(TASKS + "crew 1"), "takt-unreachable").saying("workload of 10 s", "1 agent");
        expect("[[takt 9]]\n" + workplace(TASKS) + "workplace Next {" + TASKS + "}", "takt-unreachable")
                .saying("the line has a workload of 20 s");
        clean("takt 12\n" + workplace(TASKS + "order a -> b wait 2"));
    }

    @Test
    void aTaktThatABarredTypeMightMeetNamesThatType() {
        String line = "[[takt 50]]\n" + FITTER + workplace("%s task a takes Robot 60, Fitter 90");
        expect(line.formatted("crew Robot 0"), "takt-unreachable").saying("a first 'Robot' there may help");
        expect(line.formatted(""), "takt-unreachable").saying("more agents will not help");
    }

    @Test
    void repeatedRule() {
        expect(workplace(TASKS + "apart a, b\n[[apart b, a]]"), "repeated-rule").fixedAs("apart a, b\n}");
        expect(workplace(TASKS + "task c takes Robot 1 order a -> b -> c [[order b -> c]]"), "repeated-rule")
                .relatedTo("order a -> b -> c");
        expect(workplace(TASKS + "require end(a) <= 60 [[require end(a) <= 1 min]]"), "repeated-rule");
        clean(workplace(TASKS + "order a -> b order a -> b wait 1"));
    }

    @Test
    void needlessApart() {
        expect(workplace(TASKS + "[[apart a, a]]"), "needless-apart");
    }
}
