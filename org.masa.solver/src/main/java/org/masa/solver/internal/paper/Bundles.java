package org.masa.solver.internal.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.masa.solver.internal.model.Lag;
import org.masa.solver.internal.model.WorkplaceModel;

/**
 * The tasks of a workplace in bundles: those that upper lags tie to each other, so that starting one sets a deadline for
 * the rest. Lags between bundles only lead from lower numbers to higher ones.
 */
final class Bundles {
    private final int origin;
    private final int[] bundleOfPoint;
    private final List<List<Lag>> outgoing = new ArrayList<>();
    private final List<int[]> points = new ArrayList<>();
    private final List<int[]> tasks = new ArrayList<>();
    private final List<List<Lag>> leaving = new ArrayList<>();
    private final int[] arriving;

    Bundles(WorkplaceModel workplace) {
        origin = workplace.origin();
        List<List<Lag>> incoming = new ArrayList<>();
        for (int point = 0; point < workplace.pointCount(); point++) {
            outgoing.add(new ArrayList<>());
            incoming.add(new ArrayList<>());
        }
        for (Lag lag : workplace.lags()) {
            if (lag.from() != origin && lag.to() != origin) {
                outgoing.get(lag.from()).add(lag);
                incoming.get(lag.to()).add(lag);
            }
        }
        // Kosaraju's strongly connected components, with the start and end of a task as neighbours.
        bundleOfPoint = new int[workplace.pointCount()];
        Arrays.fill(bundleOfPoint, -1);
        for (int root : lastFinishedFirst()) {
            if (bundleOfPoint[root] < 0) {
                collect(root, incoming);
            }
        }
        arriving = new int[count()];
        for (int point = 0; point < bundleOfPoint.length; point++) {
            for (Lag lag : outgoing.get(point)) {
                if (of(lag.to()) != of(point)) {
                    leaving.get(of(point)).add(lag);
                    arriving[of(lag.to())]++;
                }
            }
        }
    }

    int count() {
        return points.size();
    }

    int of(int point) {
        return bundleOfPoint[point];
    }

    int[] points(int bundle) {
        return points.get(bundle);
    }

    /** None, for a bundle that is only a gate or the origin. */
    int[] tasks(int bundle) {
        return tasks.get(bundle);
    }

    /** The lags from a point, except those to and from the origin. */
    List<Lag> outgoing(int point) {
        return outgoing.get(point);
    }

    /** The lags from a bundle to later ones. */
    List<Lag> leaving(int bundle) {
        return leaving.get(bundle);
    }

    /** For each bundle, how many lags reach it from earlier ones. */
    int[] arriving() {
        return arriving.clone();
    }

    private Deque<Integer> lastFinishedFirst() {
        Deque<Integer> finished = new ArrayDeque<>();
        Deque<Integer> path = new ArrayDeque<>();
        int[] visited = new int[bundleOfPoint.length];
        boolean[] seen = new boolean[bundleOfPoint.length];
        for (int root = seen.length - 1; root >= 0; root--) {
            if (!seen[root]) {
                seen[root] = true;
                path.push(root);
            }
            while (!path.isEmpty()) {
                int point = path.element();
                int index = visited[point]++;
                List<Lag> lags = outgoing.get(point);
                if (index > lags.size()) {
                    finished.push(path.pop());
                    continue;
                }
                int next = index < lags.size() ? lags.get(index).to() : otherEnd(point);
                if (!seen[next]) {
                    seen[next] = true;
                    path.push(next);
                }
            }
        }
        return finished;
    }

    private void collect(int root, List<List<Lag>> incoming) {
        List<Integer> members = new ArrayList<>();
        join(root, members);
        for (int i = 0; i < members.size(); i++) {
            join(otherEnd(members.get(i)), members);
            for (Lag lag : incoming.get(members.get(i))) {
                join(lag.from(), members);
            }
        }
        int[] sorted = members.stream().mapToInt(Integer::intValue).sorted().toArray();
        points.add(sorted);
        tasks.add(Arrays.stream(sorted)
                .filter(point -> point < origin)
                .map(WorkplaceModel::taskOf)
                .distinct()
                .toArray());
        leaving.add(new ArrayList<>());
    }

    private void join(int point, List<Integer> members) {
        if (bundleOfPoint[point] < 0) {
            bundleOfPoint[point] = count();
            members.add(point);
        }
    }

    private int otherEnd(int point) {
        return point < origin ? point ^ 1 : point;
    }
}
