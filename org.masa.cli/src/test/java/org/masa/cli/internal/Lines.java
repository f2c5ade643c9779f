package org.masa.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines for tests of the command. */
public final class Lines {
    /** One fitter needs 10 min; two need 6. Fixed at their longest, the tasks take 15 min. */
    public static final String PAIR = """
            line Pair
            unit min
            agent Fitter count 1 cost 40
            workplace Bench {
                task cut takes Fitter 4
                task file takes Fitter 6..11 expected 7
            }
            """;

    /** Well formed, but its lags contradict each other. */
    public static final String CONTRADICTORY = """
            agent Fitter count 1
            workplace Bench {
                task a takes Fitter 4
                task b takes Fitter 6
                order a -> b
                require end(b) <= 9
            }
            """;

    public static final String MISSPELLED = """
            agent Fitter count 1
            workplace Bench {
                task cut takes Fiter 4
            }
            """;

    private Lines() {}

    /** Returns a job shop of 20 jobs on 20 machines: a plan is found at once, and a proof in no test's time. */
    public static String hard() {
        Random random = new Random(1);
        List<Integer> machines = IntStream.range(0, 20).boxed().collect(Collectors.toCollection(ArrayList::new));
        StringBuilder text = new StringBuilder();
        machines.forEach(machine -> text.append("agent M" + machine + " count 1\n"));
        text.append("workplace Shop {\n");
        for (int job = 0; job < 20; job++) {
            Collections.shuffle(machines, random);
            List<String> steps = new ArrayList<>();
            for (int machine : machines) {
                String step = "j" + job + "m" + machine;
                text.append("task " + step + " takes M" + machine + " " + (1 + random.nextInt(99)) + "\n");
                steps.add(step);
            }
            text.append("order " + String.join(" -> ", steps) + "\n");
        }
        return text + "}\n";
    }
}
