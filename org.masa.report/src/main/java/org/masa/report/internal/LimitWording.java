package org.masa.report.internal;

import java.util.List;
import java.util.Optional;
import org.masa.solver.internal.analysis.Limit;

/**
 * What limits a plan, in words.
 *
 * @param kind as JSON names it
 * @param workplace none where the limit is the whole line's
 */
public record LimitWording(
        String kind,
        boolean proven,
        String title,
        String text,
        Optional<String> workplace,
        List<String> tasks,
        List<String> types) {
    public static Optional<LimitWording> of(Answer answer) {
        return answer.limit()
                .map(limit ->
                        of(limit, answer.wording(), answer.plan().orElseThrow().cycleTime()));
    }

    private static LimitWording of(Limit limit, Wording words, long cycleTime) {
        String cycle = words.time(cycleTime);
        if (limit instanceof Limit.Chain chain) {
            return chain(chain, cycle);
        }
        if (limit instanceof Limit.CrowdedSpot spot) {
            String rest = spot.work() == cycleTime ? "" : ", and " + cycle + " with what must come before and after";
            String text = spot.proven()
                    ? Wording.names(spot.tasks()) + " can never overlap. They take at least " + words.time(spot.work())
                            + rest + ". More agents would not help."
                    : "In this plan, " + words.time(spot.work()) + " of the critical chain's " + cycle
                            + " go to tasks that take turns for room: " + Wording.names(spot.tasks()) + ".";
            String title = "A crowded spot in " + spot.workplace();
            return new LimitWording(
                    "crowded-spot", spot.proven(), title, text, Optional.of(spot.workplace()), spot.tasks(), List.of());
        }
        if (limit instanceof Limit.BusyType busy) {
            String text = "In this plan, " + words.time(busy.work()) + " of the critical chain's " + cycle
                    + " go to tasks that queue for an agent of type " + busy.type() + ": " + Wording.names(busy.tasks())
                    + ".";
            String title = "Busy " + busy.type() + " agents in " + busy.workplace();
            return new LimitWording(
                    "shortage", false, title, text, Optional.of(busy.workplace()), busy.tasks(), List.of(busy.type()));
        }
        if (limit instanceof Limit.FasterType faster) {
            String text = "In this plan, no agent of type " + faster.type()
                    + " is spare, and the critical chain has tasks that one would do in " + words.time(faster.saving())
                    + " less: " + Wording.names(faster.tasks()) + ".";
            String title = "Too few " + faster.type() + " agents in " + faster.workplace();
            return new LimitWording(
                    "shortage",
                    false,
                    title,
                    text,
                    Optional.of(faster.workplace()),
                    faster.tasks(),
                    List.of(faster.type()));
        }
        return shortage((Limit.Shortage) limit, cycle);
    }

    private static LimitWording chain(Limit.Chain chain, String cycle) {
        String text = chain.proven()
                ? "Task times and timing rules alone add up to " + cycle + " along " + Wording.chain(chain.tasks())
                        + ". More agents would not help."
                : "In this plan, the cycle ends with this chain, in which each task holds back the next: "
                        + Wording.chain(chain.tasks()) + ".";
        String title = "A chain of tasks in " + chain.workplace();
        return new LimitWording(
                "chain", chain.proven(), title, text, Optional.of(chain.workplace()), chain.tasks(), List.of());
    }

    private static LimitWording shortage(Limit.Shortage shortage, String cycle) {
        String types = Wording.names(shortage.types());
        Optional<String> workplace = shortage.workplace();
        String title = workplace.map(name -> "A crew limit in " + name).orElse("A shortage of " + types);
        String text = "Any cycle shorter than " + cycle + " needs at least " + Wording.count(shortage.needed(), "agent")
                + (shortage.types().size() == 1 ? " of type " : " of the types ") + types
                + workplace
                        .map(name -> " in " + name + ", but its crew may have ")
                        .orElse(", but the line has ")
                + shortage.available() + ".";
        return new LimitWording("shortage", true, title, text, workplace, List.of(), shortage.types());
    }
}
