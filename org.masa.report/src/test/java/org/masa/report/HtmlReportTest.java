package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.masa.report.Samples.LINE;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;

/** The page, in Chromium. */
class HtmlReportTest extends PageTest {
    private static final Report DEMO = Report.of(LINE, Samples.OPTIMAL);

    @Test
    void showsTheHeadlineAndDrawsTimesToScale() throws IOException {
        browser.open(DEMO, 1200);
        assertThat(browser.find(".tiles").getText())
                .contains("20 min", "3 products per hour", "optimal", "missed by 2 min", "Paint", "1 Fitter");
        Rectangle prime = browser.find(bar("prime")).getRect();
        Rectangle wait = browser.find("rect.wait").getRect();
        assertThat(wait.x).isCloseTo(prime.x + prime.width, within(2));
        assertThat(wait.width).isCloseTo(2 * prime.width, within(3));
        assertThat(browser.find(bar("coat")).getRect().x).isCloseTo(prime.x + 3 * prime.width, within(4));
        assertThat(browser.count(".balance .late")).isEqualTo(1);
        assertThat(browser.count(".list")).isEqualTo(3);
        assertThat(browser.number("performance.getEntriesByType('resource').length"))
                .isZero();
    }

    @Test
    void explainsATaskOnHoverAndOnFocus() throws IOException {
        browser.open(DEMO, 1200);
        browser.find(bar("load")).sendKeys(Keys.ARROW_RIGHT);
        assertThat(browser.find("#tooltip").getText())
                .contains("wipe", "10 to 11.5 min", "waits for drill, which is too near");
        assertThat(browser.find(".holder").getText()).isEqualTo("drill");
        browser.run("arguments[0].scrollIntoView({block: 'center'})", browser.find(bar("coat")));
        new Actions(browser.driver()).moveToElement(browser.find(bar("coat"))).perform();
        assertThat(browser.find("#tooltip").getText()).contains("follows prime after a wait of 10 min");
    }

    @Test
    void theFloorFollowsItsSlider() throws IOException {
        browser.open(DEMO, 1200);
        assertThat(browser.count(".floor")).as("only Drilling has positions").isEqualTo(1);
        assertThat(browser.find(".present").getText()).contains("Fitter-1 load, keeps 1 m clear");
        double clearance = browser.number("document.querySelector('.reach').r.baseVal.value");
        browser.slide(".time", 4 * Samples.MINUTE);
        assertThat(browser.find(".present").getText())
                .contains("At 4 min", "Robot-1 drill")
                .doesNotContain("load");
        assertThat(browser.number("document.querySelector('.reach').r.baseVal.value"))
                .isCloseTo(2 * clearance, within(0.1));
    }

    @Test
    void followsTheDarkPreferenceButPrintsOnWhite() throws IOException {
        browser.open(DEMO, 1200);
        browser.emulate("screen", "dark");
        assertThat(browser.find("body").getCssValue("background-color")).isEqualTo("rgba(17, 20, 24, 1)");
        browser.emulate("print", "dark");
        assertThat(browser.find("body").getCssValue("background-color")).isEqualTo("rgba(255, 255, 255, 1)");
        assertThat(browser.find(".time").isDisplayed()).isFalse();
    }

    @Test
    void aHostileLongNameStaysTextAndFitsANarrowPanel() throws IOException {
        String name = "\"'></title></svg><img src=x onerror=alert(1)>{{name}}" + "W".repeat(200);
        browser.open(Samples.named(name, 1_000), 360);
        assertThat(browser.count("img")).isZero();
        assertThat(browser.find(".task").getDomAttribute("data-task")).isEqualTo(name);
        assertThat(browser.number(OVERFLOW)).isZero();
    }

    @Test
    void showsEveryKindOfAnswerInANarrowPanel() throws IOException {
        for (Report report : Stream.concat(Samples.everyKindOfAnswer(), MovedTeam.everyKindOfAnswer())
                .toList()) {
            browser.open(report, 360);
            assertThat(browser.driver().getTitle()).endsWith(report.summary());
            assertThat(browser.number(OVERFLOW)).as(report.summary()).isZero();
        }
    }

    @Test
    void showsEveryTaskOfALargeLine() throws IOException {
        browser.open(Samples.large(60), 1200);
        assertThat(browser.count(".task")).isEqualTo(3_600);
        assertThat(browser.count(".list tbody tr")).isEqualTo(3_600);
    }

    @Test
    void talksToTheEditor() throws IOException {
        browser.openInEditor(DEMO);
        browser.find(bar("drill")).click();
        browser.send(Map.of("type", "highlight", "workplace", "Paint", "task", "coat"));
        assertThat(browser.find(".task.current").getText()).isEqualTo("coat");
        browser.send(Map.of("type", "notice", "text", "<b>Changed</b>", "stale", true));
        browser.send(Map.of(
                "type",
                "update",
                "html",
                Report.of(LINE, Samples.infeasible(true)).html()));
        assertThat(browser.find("#notice").getText()).isEqualTo("<b>Changed</b>");
        browser.find(".conflict [data-line='12']").sendKeys(Keys.ENTER);
        assertThat(browser.run("return posted"))
                .isEqualTo(List.of(
                        Map.of("type", "ready"),
                        Map.of("type", "reveal", "workplace", "Drilling", "task", "drill"),
                        Map.of("type", "revealLine", "line", 12L)));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 20})
    void anUpdateKeepsThePlaceTheSlidersAndTheHighlight(int workplaces) throws IOException {
        String top = "document.querySelector('#workplace-4').getBoundingClientRect().top";
        browser.openInEditor(Samples.large(workplaces));
        browser.send(Map.of("type", "highlight", "workplace", "W3", "task", "t5"));
        browser.slide("#workplace-4 .time", 7 * Samples.MINUTE);
        browser.slide("#workplace-4 .zoom", 2);
        browser.run("document.querySelector('#workplace-4 .viewport').scrollLeft = 300");
        double before = browser.number(top);

        browser.send(
                Map.of("type", "update", "html", Samples.large(workplaces + 1).html()));

        assertThat(browser.count(".workplace")).isEqualTo(workplaces + 1);
        assertThat(browser.number(top)).isCloseTo(before, within(2.0));
        assertThat(browser.find("#workplace-4 output").getDomProperty("textContent"))
                .isEqualTo("420 s");
        assertThat(browser.number("document.querySelector('#workplace-4 .viewport').scrollLeft"))
                .isEqualTo(300);
        assertThat(browser.count("#workplace-4 .current[data-task='t5']")).isEqualTo(1);
    }
}
