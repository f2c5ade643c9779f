package org.masa.report.internal.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masa.report.internal.PlannedWorkplace;
import org.masa.report.internal.Wording;

/**
 * An agent's lane, its stack of work and its work list.
 *
 * @param stem the part of its name that may be cut short
 * @param suffix the rest, such as {@code -12}, which tells it from its neighbours
 * @param top of its lane, in pixels
 */
record AgentView(
        String name,
        String stem,
        String suffix,
        String colour,
        boolean tool,
        int top,
        String work,
        String utilisation,
        List<TaskViews.View> tasks) {
    /** Pixels; the template and the style sheet place bars and names within this. */
    static final int LANE_HEIGHT = 36;

    static AgentView of(
            int lane, PlannedWorkplace.Agent agent, List<TaskViews.View> tasks, TimeAxis axis, Palette palette) {
        String stem = agent.name().startsWith(agent.type()) ? agent.type() : agent.name();
        return new AgentView(
                agent.name(),
                stem,
                agent.name().substring(stem.length()),
                palette.colourOf(agent.type()),
                agent.tool(),
                lane * LANE_HEIGHT,
                axis.words().time(agent.work()),
                Wording.percent(agent.work(), axis.cycleTime()),
                tasks);
    }

    /** Returns the middle of each agent's lane, by name, in pixels. */
    static Map<String, Integer> laneMiddles(PlannedWorkplace workplace) {
        Map<String, Integer> middles = new HashMap<>();
        workplace.agents().forEach(agent -> middles.put(agent.name(), middles.size() * LANE_HEIGHT + LANE_HEIGHT / 2));
        return middles;
    }
}
