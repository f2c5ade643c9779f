package org.masa.solver;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.masa.solver.testing.RandomFreeLines;
import org.masa.solver.testing.RandomProducts;
import org.masa.solver.testing.Seeds;

class SimulationTest {
    private static final SimulationOptions MANY = SimulationOptions.defaults().withCycles(200_000);
    private static final SimulationOptions FEW = SimulationOptions.defaults().withCycles(50);

    private static Line line(long takt, Consumer<LineBuilder> work) {
        LineBuilder line = new LineBuilder("L").takt(ofSeconds(takt));
        line.agent("F", 2);
        work.accept(line);
        return line.build();
    }

    private static void ranged(TaskBuilder task, long shortest, long peak, long longest) {
        task.takes("F", ofSeconds(shortest), ofSeconds(longest), ofSeconds(peak));
    }

    private static Simulation simulate(Line line, SimulationOptions options) {
        return Replays.simulate(
                line, Masa.solve(line, Options.defaults()).plan().orElseThrow(), options);
    }

    /** The plan counts on the shortest preparation, so the glue is ready by then and never delays the fit. */
    @Test
    void aPlanForTheWorstMixFaresAlikeWithEitherMixOfTheLine() {
        Line average = line(60, line -> {
            line.product("A", 1).product("B", 1).agent("R", 1);
            WorkplaceBuilder work = line.workplace("W");
            TaskBuilder prepare = work.task("prepare");
            ranged(prepare, 10, 10, 16);
            ranged(prepare.forProducts("B"), 30, 30, 36);
            work.task("glue").takes("R", ofSeconds(2));
            work.task("fit").takes("F", ofSeconds(1));
            work.order("prepare").then("fit");
            work.order("glue").then("fit").waiting(Duration.ZERO, ofSeconds(1));
        });
        Line worst = average.withMix(Mix.WORST);
        Plan plan = Masa.solve(worst, Options.defaults()).plan().orElseThrow();

        Simulation result = Replays.simulate(average, plan, MANY);
        assertThat(result.cycleTime().mean()).isCloseTo((12_000 + 32_000) / 2 + 1_000, within(100.0));
        assertThat(result).isEqualTo(Replays.simulate(worst, plan, MANY));
    }

    /** Past its peak at 12, the triangle over 10 to 20 leaves (20 - t)^2 / 80 of the cycles above t. */
    @Test
    void oneTaskFollowsItsTriangle() {
        Simulation result = simulate(line(16, line -> ranged(line.workplace("W").task("a"), 10, 12, 20)), MANY);

        Simulation.Estimate meets = result.meetsTakt().orElseThrow();
        assertThat(meets.share()).isCloseTo(0.8, within(0.004));
        assertThat(meets.high() - meets.low()).isCloseTo(2 * 1.96 * Math.sqrt(0.8 * 0.2 / 200_000), within(0.0001));
        assertThat(result.cycleTime().mean()).isCloseTo(14_000, within(20.0));
        // The cycles past the takt add the integral of (20 - t)^2 / 80 from 16 to 20.
        assertThat(result.pacedCycleTime()).isCloseTo(16_000 + 64_000 / 240.0, within(10.0));
        assertThat(result.cycleTime().percentile(95)).isCloseTo(18_000, within(40L));
        assertThat(result.cycleTime().percentile(99)).isCloseTo(19_106, within(40L));
        assertThat(result.tasks()).singleElement().satisfies(task -> {
            assertThat(task.deviation()).isCloseTo(1_000 * Math.sqrt(84.0 / 18), within(0.01));
            assertThat(task.criticality()).isEqualTo(1);
        });
    }

    @Test
    void workplacesDrawTheirOwnProductsAndTheSlowestHoldsUpTheLine() {
        Line line = line(25, builder -> {
            builder.product("City", 3).product("Cargo", 1).product("Old", 0);
            builder.workplace("A")
                    .task("a")
                    .takes("F", ofSeconds(10))
                    .forProducts("Cargo")
                    .takes("F", ofSeconds(30));
            builder.workplace("B")
                    .task("b")
                    .takes("F", ofSeconds(20))
                    .forProducts("Cargo", "Old")
                    .takes("F", ofSeconds(40));
        });

        Simulation result = simulate(line, MANY);

        assertThat(result.meetsTakt().orElseThrow().share()).isCloseTo(9.0 / 16, within(0.004));
        assertThat(result.cycleTime().mean()).isCloseTo((9 * 20_000 + 3 * 30_000 + 4 * 40_000) / 16.0, within(80.0));
        assertThat(result.workplaces().get(0).overrun().orElseThrow()).isCloseTo(0.25, within(0.004));
        assertThat(result.workplaces().get(0).holdsUp()).isCloseTo(3.0 / 16, within(0.004));
        assertThat(result.workplaces().get(1).holdsUp()).isCloseTo(13.0 / 16, within(0.004));
        assertThat(result.cycleTime().percentile(95)).isEqualTo(40_000);
    }

    /** Knowing how long the fitting will take, one could always glue late enough, and never break the pot life. */
    @Test
    void noStartKnowsATimeThatHasNotPassed() {
        Line line = line(60, builder -> {
            WorkplaceBuilder work = builder.workplace("W");
            ranged(work.task("fit"), 10, 12, 20);
            work.task("glue").takes("F", ofSeconds(2));
            work.task("clamp").takes("F", ofSeconds(1));
            work.order("fit").then("clamp");
            work.order("glue").then("clamp").waiting(Duration.ZERO, ofSeconds(6));
        });

        // The plan glues as early as the pot life allows for a fitting of 10 s, so any longer one breaks it.
        assertThat(simulate(line, MANY).rules()).singleElement().satisfies(rule -> {
            assertThat(rule.origin())
                    .isEqualTo(line.workplaces().get(0).rules().get(1).origin());
            assertThat(rule.broken()).isCloseTo(1, within(0.001));
        });
        Plan cautious = Masa.solve(line.withDurations(Durations.EXPECTED), Options.defaults())
                .plan()
                .orElseThrow();
        assertThat(Replays.simulate(line, cautious, MANY).rules().get(0).broken())
                .isCloseTo(0.8, within(0.004));
    }

    @Test
    void theSeedDecidesTheResult() {
        Line line = line(16, builder -> ranged(builder.workplace("W").task("a"), 10, 12, 20));

        assertThat(simulate(line, FEW)).isEqualTo(simulate(line, FEW));
        assertThat(simulate(line, FEW.withSeed(1)).cycleTime())
                .isNotEqualTo(simulate(line, FEW).cycleTime());
    }

    @Test
    void aStopSumsUpTheCyclesSoFar() {
        Line line = line(16, builder -> ranged(builder.workplace("W").task("a"), 10, 12, 20));
        Cancellation stop = new Cancellation();

        Simulation result = simulate(
                line, MANY.withCycles(1_000_000_000_000L).withCancellation(stop).withListener(done -> stop.cancel()));

        Simulation asked = simulate(line, MANY.withCycles(result.cycles()));
        assertThat(result.stopped()).isTrue();
        assertThat(asked.stopped()).isFalse();
        assertThat(result.meetsTakt()).isEqualTo(asked.meetsTakt());
        assertThat(result.workplaces()).isEqualTo(asked.workplaces());
    }

    @Test
    void withoutRangesEveryWorkplaceKeepsThePlansTimeAndEveryRule() {
        int plans = 0;
        for (long seed : Seeds.first(300)) {
            Line line = RandomFreeLines.line(seed, seed % 2 == 0 ? RandomFreeLines.FIXED : RandomFreeLines.TINY)
                    .withDurations(Durations.EXPECTED);
            Optional<Plan> plan = Masa.solve(line, Options.defaults()).plan();
            if (plan.isPresent()) {
                plans++;
                Simulation result = Replays.simulate(line, plan.get(), FEW);
                assertThat(result.varies()).isFalse();
                assertThat(result.workplaces().stream()
                                .map(workplace -> workplace.makespan().longest())
                                .toList())
                        .as("seed %d", seed)
                        .isEqualTo(plan.get().workplaces().stream()
                                .map(WorkplacePlan::makespan)
                                .toList());
                assertThat(result.rules()).as("seed %d", seed).allMatch(rule -> rule.broken() == 0);
            }
        }
        assertThat(plans).isGreaterThan(150);
    }

    @Test
    void withoutRangesAWorkplaceTakesTheTimeOfOneOfItsReplays() {
        int compared = 0;
        for (long seed : Seeds.first(250)) {
            Line ranged = RandomProducts.line(seed);
            Line line = ranged.withDurations(Durations.EXPECTED);
            Optional<Plan> plan = Masa.solve(line, Options.defaults()).plan();
            if (plan.isEmpty()) {
                continue;
            }
            List<Replay> replays = Replays.ofProducts(line, plan.get());
            Simulation result = Replays.simulate(line, plan.get(), FEW);
            assertThat(Replays.simulate(ranged, plan.get(), FEW).cycles()).isEqualTo(50);
            for (int index = 0; index < line.workplaces().size(); index++) {
                int workplace = index;
                assertThat(replays.stream()
                                .map(replay -> replay.plan()
                                        .workplaces()
                                        .get(workplace)
                                        .makespan()))
                        .as("seed %d", seed)
                        .containsAll(result.workplaces().get(index).makespan().bins().stream()
                                .map(Distribution.Bin::longest)
                                .toList());
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(150);
    }
}
