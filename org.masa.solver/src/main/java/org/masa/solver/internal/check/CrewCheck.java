package org.masa.solver.internal.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.masa.solver.AgentType;
import org.masa.solver.CrewLimit;
import org.masa.solver.PlannedTask;
import org.masa.solver.Violation;
import org.masa.solver.Workplace;
import org.masa.solver.WorkplacePlan;

/** Crews keep to their limits and to the counts, and hold every agent that works. */
final class CrewCheck {
    private record Post(String workplace, String type) {}

    private final Map<String, AgentType> types;
    private final Map<String, Long> placed = new HashMap<>();
    private final Map<String, Post> posts = new HashMap<>();

    CrewCheck(Map<String, AgentType> types) {
        this.types = types;
    }

    void check(Workplace workplace, WorkplacePlan plan, Violations violations) {
        long total = 0;
        for (Map.Entry<String, Integer> entry : plan.crew().entrySet()) {
            String type = entry.getKey();
            int count = entry.getValue();
            AgentType declared = types.get(type);
            if (declared == null) {
                violations.add("unknown-type", "the crew has type '" + type + "', which the line does not declare");
            } else if (count < 0) {
                violations.add("negative-crew", "the crew has " + count + " of type '" + type + "'");
            } else {
                total += declared.isTool() ? 0 : count;
                placed.put(type, placed.getOrDefault(type, 0L) + count);
            }
        }
        for (CrewLimit limit : workplace.crewLimits()) {
            Optional<String> type = limit.type();
            long count = type.isPresent() ? plan.crew().getOrDefault(type.get(), 0) : total;
            if (count < limit.min() || count > limit.max()) {
                String counted = type.isPresent() ? " of type '" + type.get() + "'" : " in all";
                String allowed =
                        count < limit.min() ? "needs at least " + limit.min() : "may have at most " + limit.max();
                violations.add("crew-limit", "the crew has " + count + counted + ", but " + allowed, limit.origin());
            }
        }
        checkAgents(plan, violations);
    }

    private void checkAgents(WorkplacePlan plan, Violations violations) {
        Map<String, Set<String>> working = new LinkedHashMap<>();
        for (PlannedTask task : plan.tasks()) {
            for (PlannedTask.Member member : task.team()) {
                Set<String> agents = working.get(member.type());
                if (agents == null) {
                    agents = new HashSet<>();
                    working.put(member.type(), agents);
                }
                if (agents.add(member.agent())) {
                    checkPost(member.agent(), new Post(plan.name(), member.type()), violations);
                }
            }
        }
        for (Map.Entry<String, Set<String>> entry : working.entrySet()) {
            int crew = plan.crew().getOrDefault(entry.getKey(), 0);
            if (entry.getValue().size() > crew) {
                violations.add(
                        "crew-too-small",
                        "the tasks use " + entry.getValue().size() + " of type '" + entry.getKey()
                                + "', but the crew has " + crew);
            }
        }
    }

    private void checkPost(String agent, Post post, Violations violations) {
        Post first = posts.putIfAbsent(agent, post);
        if (first == null) {
            return;
        }
        if (!first.workplace().equals(post.workplace())) {
            violations.add(
                    "agent-shared",
                    "agent '" + agent + "' has tasks, but already stands in workplace '" + first.workplace() + "'");
        } else {
            violations.add(
                    "agent-type",
                    "agent '" + agent + "' works both as '" + first.type() + "' and as '" + post.type() + "'");
        }
    }

    /** To be called once, after every workplace. */
    void checkCounts(List<Violation> found) {
        for (AgentType type : types.values()) {
            long count = placed.getOrDefault(type.name(), 0L);
            if (count > type.count()) {
                found.add(new Violation(
                        "agent-count",
                        "The crews have " + count + " of type '" + type.name() + "', but the line has " + type.count()
                                + ".",
                        type.origin()));
            }
        }
    }
}
