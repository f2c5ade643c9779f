package org.masa.report.internal.html;

import java.util.List;
import java.util.OptionalLong;
import org.masa.report.internal.Answer;
import org.masa.report.internal.Labour;
import org.masa.report.internal.LoadChange;
import org.masa.report.internal.Moves;
import org.masa.report.internal.Wording;
import org.masa.solver.Plan;

/** Today's loads beside the plan's, and the moves that lead from the one to the other. */
record MovesView(List<Load> loads, List<String> caveat, List<TimeAxis.Marker> takt, List<Moves.Move> moves) {
    record Load(
            String workplace, String today, String planned, String change, String todayLength, String plannedLength) {}

    static MovesView of(Answer answer, Plan plan) {
        Wording words = answer.wording();
        List<LoadChange> loads = LoadChange.of(answer.line(), plan);
        long most = loads.stream()
                .mapToLong(load -> Math.max(load.today(), load.planned()))
                .max()
                .orElse(0);
        // The work of several agents may well add up to more than the takt.
        Labour labour = new Labour(answer.line());
        boolean alone = plan.workplaces().stream().allMatch(workplace -> labour.agents(workplace) <= 1);
        TimeAxis axis = new TimeAxis(most, alone ? answer.takt() : OptionalLong.empty(), words);
        String caveat = LoadChange.caveat(answer.line());
        return new MovesView(
                loads.stream()
                        .map(load -> new Load(
                                load.workplace(),
                                words.time(load.today()),
                                words.time(load.planned()),
                                load.change(words).replace('-', '−'),
                                axis.at(load.today()),
                                axis.at(load.planned())))
                        .toList(),
                caveat.isEmpty() ? List.of() : List.of(caveat),
                axis.taktMarker(),
                Moves.of(answer.line(), plan));
    }
}
