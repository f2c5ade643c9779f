package org.masa.solver.internal.learn;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.masa.solver.internal.bound.CrewBounds;
import org.masa.solver.internal.model.Crew;
import org.masa.solver.internal.model.Lists;
import org.masa.solver.internal.model.Mode;

/** What a workplace has only so much of at a time, by number: the agents of each type, and then the room in each clique. */
final class Resources {
    final int[] capacities;

    /** By mode: the resources that it holds, and how much of each. */
    private final int[][] held;

    private final int[][] amounts;

    Resources(CrewBounds bounds, Crew crew) {
        int types = crew.typeCount();
        List<Mode> modes = bounds.workplace().modes();
        capacities = new int[types + bounds.cliques().size()];
        Arrays.setAll(capacities, resource -> resource < types ? crew.get(resource) : 1);
        List<List<Integer>> lists = Lists.of(modes.size());
        for (Mode mode : modes) {
            IntStream.range(0, mode.demand().kinds()).map(mode.demand()::type).forEach(lists.get(mode.index())::add);
        }
        for (int resource = types; resource < capacities.length; resource++) {
            for (Mode mode : bounds.cliques().get(resource - types)) {
                lists.get(mode.index()).add(resource);
            }
        }
        held = new int[modes.size()][];
        amounts = new int[modes.size()][];
        for (Mode mode : modes) {
            held[mode.index()] =
                    lists.get(mode.index()).stream().mapToInt(Integer::intValue).toArray();
            amounts[mode.index()] = Arrays.stream(held[mode.index()])
                    .map(resource -> resource < types ? mode.demand().of(resource) : 1)
                    .toArray();
        }
    }

    /** How many resources the modes hold in all. */
    long size() {
        return Arrays.stream(held).mapToLong(resources -> resources.length).sum();
    }

    /** The weight of what a mode holds. It is exact if the weights are whole and small. */
    double weigh(Mode mode, double[] weights) {
        double weight = 0;
        for (int i = 0; i < held[mode.index()].length; i++) {
            weight += weights[held[mode.index()][i]] * amounts[mode.index()][i];
        }
        return weight;
    }

    /** The weight of all there is. */
    double supply(double[] weights) {
        double supply = 0;
        for (int resource = 0; resource < capacities.length; resource++) {
            supply += weights[resource] * capacities[resource];
        }
        return supply;
    }

    /** Adds, by resource, the time for which a mode would keep all of it busy. */
    void occupy(Mode mode, double[] times) {
        for (int i = 0; i < held[mode.index()].length; i++) {
            int resource = held[mode.index()][i];
            times[resource] += (double) mode.shortest() * amounts[mode.index()][i] / capacities[resource];
        }
    }
}
