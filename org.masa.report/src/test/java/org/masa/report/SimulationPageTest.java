package org.masa.report;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationPageTest extends PageTest {
    private static String page(long takt) {
        return SimulationReportTest.report("Fit the frame to the fork", 20, line -> line.takt(ofSeconds(takt)))
                .render(Format.HTML);
    }

    private static double edge(String selector, String side) {
        return browser.number("document.querySelector('" + selector + "').getBoundingClientRect()." + side);
    }

    @ParameterizedTest
    @ValueSource(ints = {360, 780, 1280})
    void theTaktDividesTheBarsAndNothingOverflows(int width) throws IOException {
        browser.open(page(16), width);

        for (String chart : List.of("#cycle-times", "#risks")) {
            double takt = edge(chart + " line.takt", "left");
            assertThat(edge(chart + " path.within", "right")).isCloseTo(takt, within(4.0));
            assertThat(edge(chart + " path.past", "left")).isCloseTo(takt, within(4.0));
        }
        assertThat(edge("#risks tbody th", "width")).isGreaterThan(80);
        assertThat(browser.number(OVERFLOW)).isZero();
    }

    @Test
    void aTaktFarOffIsLeftOutOfTheCharts() throws IOException {
        browser.open(page(1_000), 1280);

        assertThat(browser.count("line.takt")).isZero();
        assertThat(browser.find("#meets-the-takt").getText()).isEqualTo("100%");
    }

    @Test
    void inTheEditorItIsUpdatedAndATaskCanBeChosen() throws IOException {
        browser.openInEditor(page(1_000));
        browser.send(Map.of("type", "update", "html", page(16)));

        browser.find("#spreads [data-row]").click();

        assertThat(browser.count("line.takt")).isEqualTo(2);
        assertThat(browser.count("#spreads .current")).isEqualTo(1);
    }
}
