package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.Fixture.clean;
import static org.masa.dsl.Fixture.expect;
import static org.masa.dsl.Fixture.workplace;

import org.junit.jupiter.api.Test;

class ModelValidatorTest {
    private static final String TASK = "task a at 0 takes Robot 1\n";
    private static final String CELL = "\nworkplace Cell { " + TASK + "}\n";

    @Test
    void emptyName() {
        expect(workplace("task [[\"\"]] takes Robot 1"), "empty-name");
    }

    @Test
    void duplicateName() {
        expect(workplace(TASK + "task [[\"a\"]] takes Robot 2"), "duplicate-name")
                .relatedTo("a");
        expect(workplace(TASK) + "agent [[Robot]] count 1", "duplicate-name");
        expect(workplace(TASK) + "workplace [[Cell]] { " + TASK + "}", "duplicate-name");
        clean(workplace(TASK) + "workplace Robot { " + TASK + "}");
    }

    @Test
    void givenTwice() {
        expect("takt 5\n[[takt 6]]\n" + workplace(TASK), "given-twice")
                .relatedTo("takt 5")
                .fixedAs("takt 5\nagent");
        expect("unit s [[unit min]]\n" + workplace(TASK), "given-twice");
        expect("agent Robot count 1 [[count 2]]" + CELL, "given-twice").fixedAs("count 1\n");
        expect(workplace(TASK + "clearance 1 [[clearance 2]]"), "given-twice");
        expect(workplace("task a at 1 takes Robot 1 [[at 2]]"), "given-twice");
        expect(workplace("task a takes Robot 1, [[Robot 2]]"), "given-twice");
        expect("agent B count 1\n" + workplace("task a takes Robot 1 [[takes B 2]]"), "given-twice")
                .fixedAs("Robot 1, B 2");
    }

    @Test
    void missingPart() {
        expect("agent [[Robot]] cost 4" + CELL, "missing-count").fixedAs("Robot count 1 cost 4");
        expect(workplace(TASK + "task [[b]] at 1"), "missing-takes").fixedAs("at 1 takes Robot 1");
    }

    @Test
    void unknownName() {
        expect(workplace("task a takes [[Robto]] 1"), "unknown-name")
                .saying("did you mean 'Robot'?")
                .fixedAs("takes Robot 1");
        expect(workplace(TASK + "task b takes [[Welder]] 1"), "unknown-name")
                .fixedAs("count 2\nagent Welder count 1\n");
        expect("workplace W { task b takes [[Welder]] 1 }", "unknown-name")
                .fixedAs("agent Welder count 1\n\nworkplace");
        expect(workplace(TASK + "crew [[robot]] 1"), "unknown-name").fixedAs("crew Robot 1");
        expect(workplace(TASK + "task \"rib 3\" takes Robot 1\norder a -> [[rib3]]"), "unknown-name")
                .fixedAs("-> \"rib 3\"");
    }

    @Test
    void foreignTask() {
        expect(workplace(TASK) + "workplace Paint { task b takes Robot 1 order [[a]] -> b }", "foreign-task")
                .saying("'Cell'", "already run in order")
                .relatedTo("a");
    }

    @Test
    void wrongUnit() {
        expect(workplace("task a takes Robot [[5 m]]"), "wrong-unit").fixedAs("5 min");
        expect(workplace("task a takes Robot 2..[[5 ft]] expected 3"), "wrong-unit");
        expect(workplace("task a at [[5 min]] takes Robot 1"), "wrong-unit").fixedAs("5 m ");
        expect("agent Robot count [[2 h]]" + CELL, "wrong-unit").fixedAs("count 2\n");
        expect("unit [[m]]\n" + workplace(TASK), "wrong-unit").fixedAs("unit min");
    }

    @Test
    void numberTooLarge() {
        clean(workplace("task a at -1000000 takes Robot 1000 h"));
        expect(workplace("task a takes Robot [[3600000.001]]"), "number-too-large")
                .saying("1,000 h");
        expect(workplace("task a at [[-1000001]] takes Robot 1"), "number-too-large");
        expect("agent Robot count [[99999999999999999999]]" + CELL, "number-too-large");
        expect(workplace("task a takes Robot 1..[[" + "9".repeat(100_000) + "]]"), "number-too-large");
    }

    @Test
    void tooFine() {
        expect(workplace("task a takes Robot [[1.0006]]"), "too-fine")
                .saying("1 ms")
                .fixedAs("1.001 s");
        expect(workplace("task a takes Robot [[0.5]]..2 ms"), "too-fine");
        expect("agent Robot count [[1.5]]" + CELL, "too-fine").saying("whole number");
        expect("agent Robot count 1 cost [[0.0001]]" + CELL, "too-fine");
        clean("unit min\n" + workplace("task a takes Robot 0.00005"));
    }

    @Test
    void negativeValue() {
        expect(workplace("task a takes Robot [[-1]]..2"), "negative-value").fixedAs("Robot 1..2");
        expect(workplace(TASK + "task b takes Robot 1 order a -> b wait [[-2]]"), "negative-value")
                .saying("require");
        expect("agent Robot count 1 keepout [[-1]]" + CELL, "negative-value");
    }

    @Test
    void reversedRange() {
        expect(workplace("task a takes Robot [[6..4]]"), "reversed-range").fixedAs("4..6");
        expect(workplace("task a takes Robot [[6..4 min]]"), "reversed-range").fixedAs("4 min..6 min");
        expect(workplace("task a takes Robot [[2 min..90 s]]"), "reversed-range");
        expect(workplace(TASK + "crew [[2..1]]"), "reversed-range");
        expect(workplace(TASK + "require start(a) in [[-1..-2]]"), "reversed-range");
    }

    @Test
    void expectedOutsideRange() {
        expect(workplace("task a takes Robot 4..6 expected [[7]]"), "expected-outside-range")
                .saying("7 s", "4 s to 6 s");
        expect(workplace("task a takes Robot 4 expected [[3]]"), "expected-outside-range");
        clean(workplace("task a takes Robot 1..2 min expected 120 s"));
    }

    @Test
    void coordinates() {
        expect(workplace("task a [[at (1, 2, 3, 4)]] takes Robot 1"), "too-many-coordinates");
        expect(workplace("task a [[at (1,5 m, 2,5 m)]] takes Robot 1"), "too-many-coordinates")
                .fixedAs("(1.5 m, 2.5 m)");
        expect(workplace("task a [[at (1,5, 2)]] takes Robot 1"), "ambiguous-comma")
                .fixedAs("(1.5, 2)");
        clean(workplace("task a at (1,5,2) takes Robot 1"));
    }

    @Test
    void mixedUnits() {
        expect(workplace("task a takes Robot 2 min..[[500]]"), "mixed-units")
                .fixedAs("500 min")
                .fixedAs(1, "500 s");
        expect(workplace("task a at ([[2]], 3 ft) takes Robot 1"), "mixed-units")
                .fixedAs("2 ft");
        expect(workplace("task a takes Robot 1..2 min expected [[90]]"), "mixed-units");
        clean(workplace("task a at (2, 3 m) takes Robot 2 s..5"));
    }

    @Test
    void unusedType() {
        assertThat(expect("agent [[Idle]] count 1\n" + workplace(TASK), "unused-type")
                        .file()
                        .line())
                .isPresent();
    }

    @Test
    void emptyWorkplace() {
        expect(workplace(TASK) + "workplace [[Buffer]] {}", "empty-workplace");
        expect("line [[Nothing]]", "no-workplace");
    }

    @Test
    void missingPosition() {
        String unplaced = "task [[b]] takes Robot 1";
        expect("clearance 1\n" + workplace(TASK + unplaced), "missing-position").relatedTo("clearance 1");
        expect("agent Arm count 1 keepout 2\n" + workplace("task a at 0 takes Arm 1\n" + unplaced), "missing-position")
                .relatedTo("keepout 2");
        clean("clearance 1\n" + workplace("clearance 0.0 task b takes Robot 1"));
    }
}
