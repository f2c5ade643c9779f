package org.masa.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.masa.report.internal.PlannedWorkplace;
import org.masa.report.internal.Wording;
import org.masa.solver.PlannedTask;
import org.masa.solver.WorkplacePlan;
import org.masa.solver.internal.Words;

/**
 * One workplace, for the balance chart, the Gantt chart, the floor and the work lists.
 *
 * @param length of its bar in the balance chart
 * @param inTime the part of that bar up to the takt
 * @param height of the Gantt chart, in pixels
 * @param busiest the time at which the floor view opens, in milliseconds
 */
record WorkplaceView(
        int number,
        String name,
        boolean bottleneck,
        String makespan,
        String length,
        String inTime,
        boolean late,
        String crew,
        String idle,
        String taskCount,
        boolean hasTasks,
        boolean zoomable,
        List<TimeAxis.Tick> ticks,
        int height,
        List<AgentView> agents,
        List<Handover> handovers,
        List<Link> links,
        String chain,
        boolean hasFloor,
        long busiest) {
    private static final int ZOOMABLE_TASKS = 12;
    private static final int HALF_BAR = 12;

    /** Joins the bars of a team's task, in their middle, from the first member's lane to the last one's. */
    record Link(String task, String x, int y1, int y2, List<Integer> joints) {}

    static WorkplaceView of(int number, PlannedWorkplace workplace, TaskViews tasks, TimeAxis axis, Palette palette) {
        WorkplacePlan plan = workplace.plan();
        List<AgentView> agents = new ArrayList<>();
        for (PlannedWorkplace.Agent agent : workplace.agents()) {
            agents.add(AgentView.of(agents.size(), agent, tasks.of(agent), axis, palette));
        }
        List<PlannedTask> positioned =
                plan.tasks().stream().filter(tasks::hasPosition).toList();
        Map<String, Integer> middles = AgentView.laneMiddles(workplace);
        boolean zoomable = plan.tasks().size() >= ZOOMABLE_TASKS;
        return new WorkplaceView(
                number,
                plan.name(),
                workplace.bottleneck(),
                axis.words().time(plan.makespan()),
                axis.at(plan.makespan()),
                axis.at(plan.makespan() - axis.pastTakt(plan.makespan())),
                axis.pastTakt(plan.makespan()) > 0,
                Wording.agents(plan.crew()),
                workplace.idle().isEmpty() ? "" : Wording.agents(workplace.idle()),
                Words.count(plan.tasks().size(), "task"),
                !agents.isEmpty(),
                zoomable,
                axis.ticks(zoomable),
                agents.size() * AgentView.LANE_HEIGHT,
                agents,
                Handover.along(workplace.analysis().criticalChain(), plan, middles, axis),
                links(plan, middles, axis),
                Words.chain(workplace.analysis().criticalChain(), " → "),
                !positioned.isEmpty(),
                busiest(positioned));
    }

    /** Returns the part of the name that may be cut short. */
    String nameStem() {
        return name.replaceFirst("-?[0-9]{1,5}$", "").stripTrailing();
    }

    /** Returns the number at the end of the name, which tells it from its neighbours. */
    String nameNumber() {
        return name.substring(nameStem().length());
    }

    /** Returns how often the chart's width may be doubled: enough to read the names in its fullest lane. */
    int mostZoom() {
        int fullest =
                agents.stream().mapToInt(agent -> agent.tasks().size()).max().orElse(1);
        return Math.max(4, Integer.SIZE - Integer.numberOfLeadingZeros(fullest) - 2);
    }

    private static List<Link> links(WorkplacePlan plan, Map<String, Integer> middles, TimeAxis axis) {
        List<Link> links = new ArrayList<>();
        for (PlannedTask task : plan.tasks()) {
            List<Integer> lanes = task.team().stream()
                    .map(member -> middles.getOrDefault(member.agent(), 0))
                    .sorted()
                    .toList();
            if (lanes.size() > 1) {
                List<Integer> joints = new ArrayList<>();
                for (int member = 1; member < lanes.size(); member++) {
                    joints.add(lanes.get(member - 1) + HALF_BAR);
                    joints.add(lanes.get(member) - HALF_BAR);
                }
                links.add(new Link(
                        task.name(),
                        axis.at((task.start() + task.end()) / 2),
                        joints.get(0),
                        joints.get(joints.size() - 1),
                        joints));
            }
        }
        return links;
    }

    /** Returns the first time at which the most of these tasks run. */
    private static long busiest(List<PlannedTask> tasks) {
        Map<Long, Integer> changes = new TreeMap<>();
        for (PlannedTask task : tasks) {
            changes.merge(task.start(), 1, Integer::sum);
            changes.merge(task.end(), -1, Integer::sum);
        }
        long busiest = 0;
        int most = 0;
        int running = 0;
        for (Map.Entry<Long, Integer> change : changes.entrySet()) {
            running += change.getValue();
            if (running > most) {
                most = running;
                busiest = change.getKey();
            }
        }
        return busiest;
    }
}
