package org.masa.dsl.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Invented lines for the server's tests. */
final class Lines {
    /** Cutting takes 2 + 3 min in a row; packing takes 4 min. */
    static final String SMALL = """
            line Small
            unit min
            agent Robot count 1 cost 5
            agent Fitter count 1

            workplace Cutting {
                task load takes Robot 2
                task "cut out" takes Robot 3
                order load -> "cut out"
            }

            workplace Packing {
                task load takes Fitter 4
            }
            """;

    /** The only best plan takes 10 s: frame on Station-1, motor on Station-2, seat and ride on Test. */
    static final String FREE = """
            line Free
            agent Fitter count 3
            tool Hoist count 1

            workplace Station count 2 { crew 0..1 }
            workplace Test {
                crew 1
                task ride takes Fitter 4
            }

            task frame takes Fitter 10 now Station 1
            task motor takes Fitter + Hoist 9 on Station, Test now Station 1 // heavy
            task seat takes Fitter 6

            order frame -> motor -> seat -> ride
            """;

    private Lines() {}

    /** A job shop of 30 jobs and 20 machines: a plan is easy to find, and a proof out of reach. */
    static String hard() {
        Random random = new Random(7);
        List<Integer> machines = new ArrayList<>(IntStream.range(0, 20).boxed().toList());
        StringBuilder text = new StringBuilder();
        machines.forEach(machine -> text.append("agent M" + machine + " count 1\n"));
        text.append("workplace Shop {\n");
        for (int job = 0; job < 30; job++) {
            Collections.shuffle(machines, random);
            List<String> tasks = new ArrayList<>();
            for (int machine : machines) {
                tasks.add("j" + job + "m" + machine);
                text.append(
                        "task j" + job + "m" + machine + " takes M" + machine + " " + random.nextInt(1, 100) + "\n");
            }
            text.append("order " + String.join(" -> ", tasks) + "\n");
        }
        return text + "}\n";
    }
}
