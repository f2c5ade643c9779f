package org.masa.solver;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.masa.solver.testing.RandomProducts;
import org.masa.solver.testing.Seeds;

class ProductsTest {
    /** Three of City for each of Cargo, and two fitters in one workplace. */
    private static Line line(Consumer<WorkplaceBuilder> work) {
        LineBuilder line = new LineBuilder("L").product("City", 3).product("Cargo", 1);
        line.agent("F", 2);
        work.accept(line.workplace("W"));
        return line.build();
    }

    private static Skill skill(Line line) {
        return line.workplaces().get(0).tasks().get(0).skills().get(0);
    }

    private static Plan plan(Line line) {
        return Masa.solve(line, Options.defaults()).plan().orElseThrow();
    }

    private static List<Long> cycleTimes(Line line) {
        return Replays.ofProducts(line, plan(line)).stream()
                .map(replay -> replay.plan().cycleTime())
                .toList();
    }

    @Test
    void mixesEachEndOfARangeAndTheExpectedTime() {
        Line line = line(work -> work.task("a")
                .takes("F", ofSeconds(8), ofSeconds(16), ofSeconds(12))
                .forProducts("Cargo")
                .takes("F", ofSeconds(4), ofSeconds(32), ofSeconds(20)));

        assertThat(skill(line)).isEqualTo(new Skill("F", 7_000, 20_000, 14_000));
        assertThat(skill(line.withMix(Mix.WORST))).isEqualTo(new Skill("F", 8_000, 32_000, 20_000));
        assertThat(skill(line.withShares(Map.of("Cargo", BigDecimal.ZERO)).withMix(Mix.WORST)))
                .isEqualTo(new Skill("F", 8_000, 16_000, 12_000));
        assertThat(cycleTimes(line)).containsExactly(8_000L, 4_000L);
        assertThat(cycleTimes(line.withDurations(Durations.EXPECTED))).containsExactly(12_000L, 20_000L);
    }

    @Test
    void countsASkippedTaskAsNothingAndRoundsUp() {
        Line line = line(work -> work.task("a").forProducts("Cargo").takes("F", Duration.ofMillis(1_001)));

        assertThat(skill(line).shortest()).isEqualTo(251);
        assertThat(cycleTimes(line)).containsExactly(0L, 1_001L);
    }

    @Test
    void aSkippedTaskKeepsItsPlaceButLosesItsWaitsAndBounds() {
        Line line = line(work -> {
            work.task("a").takes("F", ofSeconds(2));
            work.task("b").forProducts("Cargo").takes("F", ofSeconds(4));
            work.task("c").takes("F", ofSeconds(3));
            work.order("a").then("b").then("c").waiting(ofSeconds(10));
            work.require(TimePoint.start("b")).atLeast(ofSeconds(20));
        });

        assertThat(cycleTimes(line)).containsExactly(5_000L, 37_000L);
    }

    @Test
    void namesTheUpperLagThatAProductBreaks() {
        Line line = line(work -> {
            work.task("glue").takes("F", ofSeconds(2));
            work.task("fit").takes("F", ofSeconds(2)).forProducts("Cargo").takes("F", ofSeconds(10));
            work.task("clamp").takes("F", ofSeconds(1));
            work.order("glue").then("fit").then("clamp");
            work.order("glue").then("clamp").waiting(Duration.ZERO, ofSeconds(5));
        });

        List<Replay> replays = Replays.ofProducts(line, plan(line));

        assertThat(replays.get(0).breaches()).isEmpty();
        assertThat(replays.get(1).breaches())
                .containsExactly(new Replay.Breach(
                        "W", line.workplaces().get(0).rules().get(1).origin(), 5_000));
        assertThat(replays.get(1).plan().cycleTime()).isEqualTo(13_000);
    }

    @Test
    void replaysAPlanOfAnotherMixButNotOneOfAnotherLine() {
        Line line = line(work -> work.task("a").forProducts("Cargo").takes("F", ofSeconds(8)));
        Plan worst = plan(line.withMix(Mix.WORST));

        assertThat(Masa.verify(line, worst)).isNotEmpty();
        assertThat(Replays.ofProducts(line, worst)).hasSize(2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Replays.ofProducts(line(work -> work.task("b").takes("F", ofSeconds(8))), worst))
                .withMessageContaining("does not fit");
    }

    @Test
    void refusesTimesThatMakeNoSense() {
        Map<String, Consumer<TaskBuilder>> faults = Map.of(
                "'Tandem', which is no product",
                task -> task.forProducts("Tandem").takes("F", ofSeconds(1)),
                "two times for product 'City'",
                task -> task.forProducts("City")
                        .takes("F", ofSeconds(1))
                        .forProducts("City")
                        .takes("F", ofSeconds(2)),
                "other teams",
                task -> task.takes("F", ofSeconds(1)).forProducts("City").takes("G", ofSeconds(2)));
        faults.forEach((message, fault) -> assertThatIllegalArgumentException()
                .isThrownBy(() -> line(work -> fault.accept(work.task("a"))))
                .withMessageContaining(message));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> line(work -> {}).withShares(Map.of("City", BigDecimal.ZERO, "Cargo", BigDecimal.ZERO)))
                .withMessageContaining("share of 0");
    }

    @Test
    void theCheckerAcceptsAReplayExactlyIfItNamesNoBreach() {
        int kept = 0;
        int broken = 0;
        for (long seed : Seeds.first(250)) {
            Line line = RandomProducts.line(seed).withMix(seed % 3 == 0 ? Mix.WORST : Mix.AVERAGE);
            Optional<Plan> plan = Masa.solve(line, Options.defaults()).plan();
            for (Replay replay :
                    plan.map(found -> Replays.ofProducts(line, found)).orElse(List.of())) {
                assertThat(Masa.verify(replay.line(), replay.plan()).isEmpty())
                        .as("seed %d", seed)
                        .isEqualTo(replay.breaches().isEmpty());
                assertThat(replay.breaches())
                        .as("seed %d", seed)
                        .noneMatch(breach -> breach.origin().equals(Origin.NONE));
                kept += replay.breaches().isEmpty() ? 1 : 0;
                broken += replay.breaches().isEmpty() ? 0 : 1;
            }
        }
        assertThat(kept).isGreaterThan(200);
        assertThat(broken).isPositive();
    }
}
