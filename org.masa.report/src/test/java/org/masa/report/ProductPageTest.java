package org.masa.report;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.masa.solver.LineBuilder;
import org.masa.solver.TaskBuilder;
import org.masa.solver.WorkplaceBuilder;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;

/** The page for a line with products, in Chromium. */
class ProductPageTest extends PageTest {
    private static void choose(String product) {
        browser.run("arguments[0].click()", browser.find("input[value='" + product + "']"));
    }

    private static String row(String task) {
        return browser.find("[data-row='" + task + "']").getText();
    }

    private static Object charts() {
        return browser.run("return [...document.querySelectorAll('.gantt, .lists')].map(part => part.innerHTML)");
    }

    @Test
    void showsWhoOverrunsWhereAndAlarmsOnlyForWhatIsBuilt() throws IOException {
        browser.open(Mixed.SOLVED, 1200);
        assertThat(browser.find("#overruns").getText()).isEqualTo("Cargo");
        assertThat(browser.find(".findings .alarming").getText()).isEqualTo("Cargo overruns the takt by 6 s in Pack.");
        assertThat(browser.count("#products .over")).isEqualTo(2);
        assertThat(browser.find("#products td.alarming").getText()).isEqualToIgnoringWhitespace("56 +6");
        assertThat(browser.find("#products .alarming .late").getRect().width * 50 / 56)
                .isCloseTo(browser.find("#products .alarming .late + rect").getRect().width, within(2));
        assertThat(browser.count("#products td.alarming, #product-switch .alarming"))
                .isEqualTo(2);
    }

    @Test
    void theKeyboardSwitchesTheScheduleAndTheListsAndBack() throws IOException {
        browser.open(Mixed.SOLVED, 1200);
        Object ofMix = charts();

        browser.find("input:checked").sendKeys(Keys.ARROW_RIGHT);
        assertThat(browser.find("#schedule h2").getText()).startsWith("Schedule for City");
        assertThat(browser.count(bar("box") + ", [data-row='box'], .link[data-joins], .joint"))
                .isZero();
        assertThat(row("seal")).startsWith("seal 0 12");
        assertThat(browser.find("#workplace-2 header").getText()).contains("12 s · 1 task, 1 skipped");
        assertThat(browser.find(".floor").isDisplayed()).isFalse();

        new Actions(browser.driver()).sendKeys(Keys.ARROW_RIGHT).perform();
        assertThat(row("seal")).startsWith("seal 44 56");
        assertThat(browser.find("#workplace-2 .badge.alarming").getText()).isEqualTo("6 s over the takt");
        Rectangle seal = browser.find(bar("seal")).getRect();
        Rectangle overrun = browser.find("rect.overrun").getRect();
        assertThat(overrun.x).isCloseTo(seal.x + seal.width / 2, within(2));
        assertThat(overrun.width).isCloseTo(seal.width / 2, within(2));
        assertThat(browser.find(".floor").isDisplayed()).isTrue();

        new Actions(browser.driver()).sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT).perform();
        assertThat(charts()).isEqualTo(ofMix);
    }

    @Test
    void aProductHasTheHandoversOfItsOwnCriticalChain() throws IOException {
        LineBuilder line = new LineBuilder("L").product("City", 1).product("Cargo", 1);
        line.agent("Fitter", 1);
        line.agent("Robot", 1);
        WorkplaceBuilder work = line.workplace("W");
        work.task("weld").forProducts("Cargo").takes("Robot", ofSeconds(8));
        work.task("fit").takes("Fitter", ofSeconds(3));
        work.order("weld").then("fit");
        browser.open(Mixed.solved(line.build()), 1200);

        choose("City");
        assertThat(browser.count("line.handover")).isZero();
        choose("Cargo");
        assertThat(browser.count("line.handover")).isEqualTo(2);
        Rectangle drop = browser.find("line.handover").getRect();
        Rectangle weld = browser.find(bar("weld")).getRect();
        Rectangle fit = browser.find(bar("fit")).getRect();
        assertThat(drop.x).isCloseTo(fit.x, within(2));
        assertThat(drop.y).isCloseTo(Math.min(weld.y, fit.y) + fit.height / 2, within(2));
        assertThat(drop.height).isCloseTo(Math.abs(weld.y - fit.y), within(2));
    }

    @Test
    void aProductsNameLeadsToItsScheduleWhichPrintsWithThatName() throws IOException {
        browser.open(Mixed.SOLVED, 1200);
        browser.find(".findings [data-product]").sendKeys(Keys.ENTER);
        browser.find(bar("clamp")).sendKeys("");
        assertThat(browser.find("#tooltip").getText()).contains("18 to 22 s", "follows fit");
        browser.emulate("print", "light");
        assertThat(browser.find("#product-switch").isDisplayed()).isFalse();
        assertThat(browser.find(".lists h3").getText()).endsWith("Bond for Cargo");
    }

    @Test
    void theEditorKeepsTheProductAndTheHighlightUntilItStartsFromTheTop() throws IOException {
        browser.openInEditor(Mixed.SOLVED);
        browser.send(Map.of("type", "highlight", "workplace", "Pack", "task", "seal"));
        browser.find("input[value='Cargo']").sendKeys(Keys.SPACE);
        assertThat(browser.count(".task.current")).isEqualTo(1);

        browser.send(Map.of(
                "type", "update", "html", Mixed.solved(Mixed.WITHOUT_TAKT).html()));
        assertThat(browser.find("#workplace-2 .badge").getText()).isEqualTo("33 s over the cycle time");
        browser.send(Map.of("type", "update", "html", Mixed.SOLVED.html(), "fromTop", true));
        assertThat(row("seal")).startsWith("seal 11 23");
    }

    @Test
    void aHostileLongNameStaysTextAndFitsANarrowPanel() throws IOException {
        String name = "\"'></svg><img src=x onerror=alert(1)>{{name}}" + "W".repeat(200);
        browser.open(Mixed.solved(Mixed.line(name)), 360);
        browser.find(".findings [data-product]").sendKeys(Keys.ENTER);
        assertThat(browser.find("#schedule h2").getText()).contains(name);
        assertThat(browser.count("img")).isZero();
        assertThat(browser.number(OVERFLOW)).isZero();
    }

    @Test
    void noTileBreaksAName() throws IOException {
        for (String name : List.of("Cargo-XL-18", "Cargo-XL-18-blue")) {
            for (int width : List.of(360, 700, 1200)) {
                browser.open(Mixed.solved(Mixed.line(name)), width);
                assertThat(browser.find("#overruns").getRect().height).isLessThan(40);
            }
        }
    }

    @Test
    void aProductAddsFewBytesForEachTask() throws IOException {
        int products = 100;
        int tasks = 100;
        LineBuilder line = new LineBuilder("Many");
        line.agent("Fitter", 1);
        WorkplaceBuilder work = line.workplace("W");
        for (int task = 0; task < tasks; task++) {
            TaskBuilder builder = work.task("t" + task);
            for (int product = 0; product < products; product++) {
                builder.forProducts("P" + product).takes("Fitter", ofMillis(1_000 + 10 * product));
            }
        }
        for (int product = 0; product < products; product++) {
            line.product("P" + product, 1);
        }
        String html = Mixed.solved(line.build()).html();
        assertThat(html.length()).isLessThan(300_000 + 40 * products * tasks);

        browser.open(html, 360);
        choose("P99");
        assertThat(List.of(".task", "[data-row]", ".product-loads tbody td"))
                .allSatisfy(part -> assertThat(browser.count(part)).as(part).isEqualTo(100));
        assertThat(browser.find(".list header").getText()).contains("busy 199 s");
        assertThat(browser.number(OVERFLOW)).isZero();
    }

    @Test
    void adviceNamesAFlagInABrowserAndASettingInTheEditor() throws IOException {
        browser.open(Mixed.SOLVED, 700);
        assertThat(browser.find(".advice").getText())
                .endsWith("product, try '--mix worst'.")
                .doesNotContain("masa.mix");
        browser.openInEditor(Mixed.SOLVED);
        assertThat(browser.find(".advice").getText())
                .endsWith("try 'worst' in the setting masa.mix.")
                .doesNotContain("--");
    }
}
