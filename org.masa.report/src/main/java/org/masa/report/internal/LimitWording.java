package org.masa.report.internal;

import java.util.List;
import java.util.Optional;
import org.masa.solver.internal.Words;
import org.masa.solver.internal.analysis.Limit;

/**
 * What limits a plan, in words that claim no more than the {@link Limit} does.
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
    private static final String CHAIN = "chain";
    private static final String SPOT = "crowded-spot";
    private static final String SHORTAGE = "shortage";

    public static Optional<LimitWording> of(Answer answer) {
        return answer.limit()
                .map(limit ->
                        of(limit, answer.wording(), answer.plan().orElseThrow().cycleTime()));
    }

    private static LimitWording of(Limit limit, Wording words, long cycleTime) {
        String cycle = words.time(cycleTime);
        if (limit instanceof Limit.Chain chain) {
            String text = "Task times and timing rules alone add up to " + cycle + " along "
                    + Words.chain(chain.tasks(), " -> ") + help(chain);
            return ofTasks(CHAIN, true, text, chain.workplace(), chain.tasks());
        }
        if (limit instanceof Limit.CrowdedSpot spot) {
            String rest = spot.work() == cycleTime ? "" : ", and " + cycle + " with what must come before and after";
            String text = Wording.names(spot.tasks()) + " can never overlap. They take at least "
                    + words.time(spot.work()) + rest + help(spot);
            return ofTasks(SPOT, true, text, spot.workplace(), spot.tasks());
        }
        if (limit instanceof Limit.CriticalChain chain) {
            String text = "In this plan, the cycle ends with this chain, in which each task holds back the next: "
                    + Words.chain(chain.tasks(), " -> ") + ".";
            return ofTasks(CHAIN, false, text, chain.workplace(), chain.tasks());
        }
        return limit instanceof Limit.Observed observed
                ? observed(observed, words, cycle)
                : shortage((Limit.Shortage) limit, cycle);
    }

    private static LimitWording ofTasks(
            String kind, boolean proven, String text, String workplace, List<String> tasks) {
        String title = (kind.equals(CHAIN) ? "A chain of tasks in " : "A crowded spot in ") + workplace;
        return new LimitWording(kind, proven, title, text, Optional.of(workplace), tasks, List.of());
    }

    private static String help(Limit.Proof proof) {
        return proof.absent().isEmpty()
                ? ". More agents would not help."
                : leavingAside(proof) + "; more of the other types would not.";
    }

    private static String leavingAside(Limit.Proof proof) {
        String absent = Words.list(proof.absent(), "or");
        return ". That is without any " + absent + ", which a count or a crew limit of 0 keeps out. A first " + absent
                + " may help";
    }

    private static LimitWording shortage(Limit.Shortage shortage, String cycle) {
        String types = Wording.names(shortage.types());
        Optional<String> workplace = shortage.workplace();
        String title = workplace.map(name -> "A crew limit in " + name).orElse("A shortage of " + types);
        String text = "Any cycle shorter than " + cycle + " needs at least " + Words.count(shortage.needed(), "agent")
                + Words.plural(shortage.types().size(), " of type ", " of the types ") + types
                + workplace
                        .map(name -> " in " + name + ", but its crew may have ")
                        .orElse(", but the line has ")
                + shortage.available() + (shortage.absent().isEmpty() ? "" : leavingAside(shortage)) + ".";
        return new LimitWording(SHORTAGE, true, title, text, workplace, List.of(), shortage.types());
    }

    private static LimitWording observed(Limit.Observed seen, Wording words, String cycle) {
        Limit.Remedy remedy = seen.remedy();
        String tasks = ": " + Wording.names(seen.tasks()) + ". ";
        String share =
                "In this plan, " + words.time(seen.time()) + " of the critical chain's " + cycle + " go to tasks that ";
        String outcome = (remedy.overLimit() ? " and a higher crew limit" : "") + ", a cycle of "
                + words.time(remedy.cycleTime()) + " is possible.";
        if (seen.delay() == Limit.Delay.ROOM) {
            String agents = remedy.moreAgents() == 0 ? "" : ", with " + Words.count(remedy.moreAgents(), "more agent");
            String text = share + "take turns for room" + tasks
                    + "If no distance and no 'apart' kept tasks from overlapping" + agents + outcome;
            return ofTasks(SPOT, false, text, seen.workplace(), seen.tasks());
        }
        String type = seen.type().orElseThrow();
        boolean busy = seen.delay() == Limit.Delay.BUSY_TYPE;
        String title = (busy ? "Busy " : "Too few ") + type + " agents in " + seen.workplace()
                + (remedy.overLimit() ? ", under a crew limit" : "");
        String text = busy
                ? share + "queue for an agent of type " + type
                : "In this plan, no agent of type " + type
                        + " is spare, and the critical chain has tasks that one would do in " + words.time(seen.time())
                        + " less in all";
        text += tasks + "With " + remedy.moreAgents() + " more of that type" + outcome;
        return new LimitWording(
                SHORTAGE, false, title, text, Optional.of(seen.workplace()), seen.tasks(), List.of(type));
    }
}
