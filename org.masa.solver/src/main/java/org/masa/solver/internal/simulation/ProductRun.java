package org.masa.solver.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.ToLongFunction;
import org.masa.solver.Origin;
import org.masa.solver.Skill;
import org.masa.solver.internal.analysis.Retiming;
import org.masa.solver.internal.model.Lag;

/** One product in one workplace: draws its times, runs them, and counts the rules that they break. */
final class ProductRun {
    private final Run run;
    private final Triangle[] triangles;
    private final long[] durations;

    /** The statements that have a lag which no cue enforces, with those lags, and how many cycles broke each. */
    private final List<Origin> rules;

    private final Lag[][] risks;
    private final long[] broken;

    ProductRun(Retiming intended) {
        run = new Run(intended.workplace(), Cues.of(intended));
        triangles = new Triangle[intended.workplace().taskCount()];
        durations = new long[triangles.length];
        for (int task = 0; task < triangles.length; task++) {
            Skill skill = intended.skill(task);
            triangles[task] = new Triangle(skill.shortest(), skill.expected(), skill.longest());
        }
        Map<Origin, List<Lag>> unenforced = new LinkedHashMap<>();
        for (int index = 0; index < intended.asked().size(); index++) {
            Lag lag = intended.asked().get(index);
            if (lag.rule() != null
                    && (!intended.workplace().isCue(intended.kept().get(index))
                            || !lag.equals(intended.kept().get(index)))) {
                unenforced
                        .computeIfAbsent(lag.rule().origin(), rule -> new ArrayList<>())
                        .add(lag);
            }
        }
        rules = List.copyOf(unenforced.keySet());
        risks = unenforced.values().stream()
                .map(lags -> lags.toArray(new Lag[0]))
                .toArray(Lag[][]::new);
        broken = new long[risks.length];
    }

    long makespan(ToLongFunction<Triangle> time) {
        Arrays.setAll(durations, task -> time.applyAsLong(triangles[task]));
        return run.through(durations);
    }

    /** Returns the makespan of one more cycle. */
    long cycle(SplittableRandom random) {
        for (int task = 0; task < durations.length; task++) {
            durations[task] = triangles[task].draw(random);
        }
        long makespan = run.through(durations);
        for (int rule = 0; rule < risks.length; rule++) {
            for (Lag lag : risks[rule]) {
                if (run.breaks(lag)) {
                    broken[rule]++;
                    break;
                }
            }
        }
        return makespan;
    }

    /** Of the last cycle. */
    void criticalChain(IntConsumer task) {
        run.criticalChain(task);
    }

    Triangle triangle(int task) {
        return triangles[task];
    }

    void addBreaksTo(Map<Origin, Long> cycles) {
        for (int rule = 0; rule < broken.length; rule++) {
            cycles.merge(rules.get(rule), broken[rule], Long::sum);
        }
    }
}
