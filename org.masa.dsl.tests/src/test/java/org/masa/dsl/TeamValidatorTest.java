package org.masa.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.dsl.Fixture.clean;
import static org.masa.dsl.Fixture.expect;
import static org.masa.dsl.Fixture.workplace;

import org.junit.jupiter.api.Test;

/** The checks of a line's meaning, on teams and tools. */
class TeamValidatorTest {
    private static final String HOIST = "tool Hoist count 1\n";

    @Test
    void teamTooLarge() {
        expect(workplace("task [[a]] takes 3 Robot 1"), "team-too-large")
                .saying("a count of 2 where the team needs 3")
                .relatedTo("count 2");
        expect(workplace("crew 1 task [[a]] takes 2 Robot 0"), "team-too-large").relatedTo("crew 1");
        expect(workplace("crew Robot 0..1 task [[a]] takes Robot + Robot 1"), "team-too-large")
                .relatedTo("crew Robot 0..1");
        expect(HOIST + workplace("crew Hoist 0 task [[a]] takes Robot + Hoist 1"), "no-capable-type");
    }

    @Test
    void aFreeTeamNeedsOneWorkplaceWithRoomForAll() {
        String line = "agent A count 2 agent B count 2 workplace V { crew A 0 } workplace W { crew 0..%d } ";
        expect(line.formatted(1) + "task [[a]] takes A + B 1", "team-too-large").relatedTo("crew A 0", "crew 0..1");
        clean(line.formatted(2) + "task a takes A + B 1");
    }

    @Test
    void unusableTeam() {
        expect(workplace("crew 1 task a takes Robot 9, [[2 Robot 4]]"), "unusable-team")
                .relatedTo("crew 1");
        clean("tool Hoist count 0\n" + workplace("task a takes Robot 9, Robot + Hoist 4"));
    }

    @Test
    void toolsDoNotCountInACrew() {
        clean("takt 5 " + HOIST + workplace("crew 1 task a takes Robot + Hoist 5"));
        clean("takt 5 " + HOIST + workplace("crew 1 task a takes Robot 5 task b takes Hoist 5"));
        expect(HOIST + workplace("[[crew 3]] task a takes Robot + Hoist 5"), "impossible-crew");
    }

    @Test
    void everyMemberCounts() {
        String lift = " { task a takes 2 A + Hoist 1 } ";
        expect("agent A [[count 3]] tool Hoist count 2 workplace V" + lift + "workplace W" + lift, "too-few-agents")
                .fixedAs("count 4");
        expect("agent A count 4 tool Hoist [[count 1]] workplace V" + lift + "workplace W" + lift, "too-few-agents")
                .saying("too few tools");
        expect("[[takt 7]] " + workplace("task a takes 2 Robot 4 task b takes 2 Robot 4"), "takt-unreachable")
                .saying("workload of 16 s", "at least 3 agents");
    }

    @Test
    void aTaktThatALargerTeamMightMeetSaysSo() {
        String line = "[[takt 5]] " + workplace("task a takes Robot 9, [[3 Robot 4]]");
        LineFile file = expect(line, "takt-unreachable", "unusable-team").file();
        assertThat(file.diagnostics().get(0).remedy()).contains("a larger team may help");
    }
}
