package org.masa.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.masa.solver.AgentType;
import org.masa.solver.Line;
import org.masa.solver.Plan;
import org.masa.solver.Task;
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
                .map(limit -> new Writer(
                                answer.line(),
                                answer.wording(),
                                answer.plan().orElseThrow(),
                                answer.whatIf().isPresent())
                        .of(limit));
    }

    private record Writer(Line line, Wording words, Plan plan, boolean isWhatIf) {
        LimitWording of(Limit limit) {
            if (limit instanceof Limit.Chain chain) {
                return chain(chain);
            }
            if (limit instanceof Limit.CrowdedSpot spot) {
                String rest = spot.work() == plan.cycleTime()
                        ? ""
                        : ", and " + cycle() + " with what must come before and after";
                String text = Wording.names(spot.tasks())
                        + (hasFreeTask(spot.tasks()) ? " must share a workplace, and" : "")
                        + " can never overlap. They take at least " + words.time(spot.work()) + rest + help(spot);
                return ofTasks(SPOT, true, text, spot.workplace(), spot.tasks());
            }
            if (limit instanceof Limit.CriticalChain chain) {
                return criticalChain(chain);
            }
            if (limit instanceof Limit.Sequence sequence) {
                String text = "In any cycle shorter than " + cycle() + ", " + Words.chain(sequence.tasks(), " -> ")
                        + " needs at least " + Words.count(sequence.needed(), "workplace") + ", but the line has "
                        + line.workplaces().size() + help(sequence);
                return new LimitWording(
                        CHAIN,
                        true,
                        "A chain of tasks through the line",
                        text,
                        Optional.empty(),
                        sequence.tasks(),
                        List.of());
            }
            if (limit instanceof Limit.Workload workload) {
                return workload(workload);
            }
            return limit instanceof Limit.Observed observed ? observed(observed) : shortage((Limit.Shortage) limit);
        }

        private LimitWording criticalChain(Limit.CriticalChain chain) {
            String tasks = Words.chain(chain.tasks(), " -> ") + "."
                    + (isWhatIf || line.freeTasks().isEmpty()
                            ? ""
                            : " " + Call.WHAT_IF.inCommand() + " tells what more agents or workplaces would bring.");
            Optional<String> agent = line.freeTasks().isEmpty() ? Optional.empty() : filledBy(chain);
            if (agent.isEmpty()) {
                String text = "In this plan, the cycle ends with this chain, in which each task holds back the next: ";
                return ofTasks(CHAIN, false, text + tasks, chain.workplace(), chain.tasks());
            }
            return new LimitWording(
                    CHAIN,
                    false,
                    "A full load in " + chain.workplace(),
                    "In this plan, " + agent.get() + " is busy for the whole cycle: " + tasks,
                    Optional.of(chain.workplace()),
                    chain.tasks(),
                    List.of());
        }

        /** Returns an agent whose cycle the chain's tasks fill. They need have no order among them. */
        private Optional<String> filledBy(Limit.CriticalChain chain) {
            Set<String> names = Set.copyOf(chain.tasks());
            Map<String, Long> work = new LinkedHashMap<>();
            plan.workplaces().stream()
                    .filter(workplace -> workplace.name().equals(chain.workplace()))
                    .flatMap(workplace -> workplace.tasks().stream())
                    .filter(task -> names.contains(task.name()))
                    .forEach(task -> task.team()
                            .forEach(member -> work.merge(member.agent(), task.end() - task.start(), Long::sum)));
            return work.entrySet().stream()
                    .filter(agent -> agent.getValue() == plan.cycleTime())
                    .map(Map.Entry::getKey)
                    .findFirst();
        }

        private String cycle() {
            return words.time(plan.cycleTime());
        }

        private boolean hasFreeTask(List<String> tasks) {
            Set<String> names = Set.copyOf(tasks);
            return line.freeTasks().stream().map(Task::name).anyMatch(names::contains);
        }

        private String noun(List<String> types) {
            return line.types().stream()
                            .filter(type -> types.contains(type.name()))
                            .allMatch(AgentType::isTool)
                    ? "tool"
                    : "agent";
        }

        private String agents(long count, List<String> types) {
            return Words.count(count, noun(types))
                    + Words.plural(types.size(), " of type ", " of the types ")
                    + Wording.names(types);
        }

        private LimitWording chain(Limit.Chain chain) {
            List<String> tasks = chain.tasks();
            if (tasks.size() == 1) {
                String title = "The task " + tasks.get(0) + (hasFreeTask(tasks) ? "" : " in " + chain.workplace());
                String text = "In no plan can " + tasks.get(0) + " end before " + cycle() + help(chain);
                return new LimitWording(CHAIN, true, title, text, Optional.of(chain.workplace()), tasks, List.of());
            }
            String text = "Task times and timing rules alone add up to " + cycle() + " along "
                    + Words.chain(tasks, " -> ")
                    + (hasFreeTask(tasks) ? ", which must share a workplace" : "") + help(chain);
            return ofTasks(CHAIN, true, text, chain.workplace(), tasks);
        }

        private LimitWording shortage(Limit.Shortage shortage) {
            Optional<String> workplace = shortage.workplace();
            String title = workplace
                    .map(name -> "A crew limit in " + name)
                    .orElse("A shortage of " + Wording.names(shortage.types()));
            String text = "Any cycle shorter than " + cycle() + " needs at least "
                    + agents(shortage.needed(), shortage.types())
                    + workplace
                            .map(name -> " in " + name + ", but its crew may have ")
                            .orElse(", but the line has ")
                    + shortage.available() + leavingAside(shortage) + ".";
            return new LimitWording(SHORTAGE, true, title, text, workplace, List.of(), shortage.types());
        }

        private LimitWording workload(Limit.Workload workload) {
            List<String> lacks = new ArrayList<>();
            if (workload.count() < workload.needed()) {
                lacks.add("the line has " + workload.count());
            }
            if (workload.room() < workload.needed()) {
                lacks.add("the crew limits of all workplaces allow " + workload.room());
            }
            String title = workload.count() < workload.needed()
                    ? "A shortage of " + Wording.names(workload.types())
                    : "The crew limits";
            String text = "However the tasks are assigned, any cycle shorter than " + cycle() + " needs at least "
                    + agents(workload.needed(), workload.types()) + " for " + words.time(workload.work())
                    + " of work, but " + String.join(", and ", lacks) + leavingAside(workload) + ".";
            return new LimitWording(SHORTAGE, true, title, text, Optional.empty(), List.of(), workload.types());
        }

        private LimitWording observed(Limit.Observed seen) {
            Limit.Remedy remedy = seen.remedy();
            String tasks = ": " + Wording.names(seen.tasks()) + ". ";
            String share = "In this plan, " + words.time(seen.time()) + " of the critical chain's " + cycle()
                    + " go to tasks that ";
            String outcome = (remedy.overLimit() ? " and a higher crew limit" : "") + ", a cycle of "
                    + words.time(remedy.cycleTime()) + " is possible"
                    + (line.freeTasks().isEmpty() ? "." : " with every task in the same workplace.");
            if (seen.delay() == Limit.Delay.ROOM) {
                String agents =
                        remedy.moreAgents() == 0 ? "" : ", with " + Words.count(remedy.moreAgents(), "more agent");
                String text = share + "take turns for room" + tasks
                        + "If no distance and no 'apart' kept tasks from overlapping" + agents + outcome;
                return ofTasks(SPOT, false, text, seen.workplace(), seen.tasks());
            }
            String type = seen.type().orElseThrow();
            String noun = noun(List.of(type));
            boolean busy = seen.delay() == Limit.Delay.BUSY_TYPE;
            String title = (busy ? "Busy " : "Too few ") + type + " " + noun + "s in " + seen.workplace()
                    + (remedy.overLimit() ? ", under a crew limit" : "");
            String text = busy
                    ? share + "queue for " + (noun.equals("tool") ? "a " : "an ") + noun + " of type " + type
                    : "In this plan, no " + noun + " of type " + type
                            + " is spare, and the critical chain has tasks that one would do in "
                            + words.time(seen.time()) + " less in all";
            text += tasks + "With " + remedy.moreAgents() + " more of that type" + outcome;
            return new LimitWording(
                    SHORTAGE, false, title, text, Optional.of(seen.workplace()), seen.tasks(), List.of(type));
        }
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
        return absent.isEmpty()
                ? ""
                : ". That is without any " + absent + ", which a count or a crew limit of 0 keeps out. A first "
                        + absent + " may help";
    }
}
