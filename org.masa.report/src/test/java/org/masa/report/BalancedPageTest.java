package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page for a line with free tasks, teams and tools, in Chromium. */
class BalancedPageTest extends PageTest {
    private static WebElement piece(String task) {
        WebElement piece = browser.find(".stack [data-name='" + task + "']");
        browser.run("arguments[0].scrollIntoView({block: 'center'})", piece);
        return piece;
    }

    private static Actions lift(WebElement task) {
        return new Actions(browser.driver()).clickAndHold(task).moveByOffset(8, 0);
    }

    private static Object pins() {
        return browser.run("return posted.filter(message => message.type === 'pin')");
    }

    private static Map<String, String> pin(String task, String workplace) {
        return Map.of("type", "pin", "task", task, "workplace", workplace);
    }

    @Test
    void showsTheFiguresTheMovesAndOneLineForEmptyWorkplaces() throws IOException {
        browser.open(Stool.SOLVED, 1200);
        assertThat(browser.find(".figures").getText()).contains("76.6%", "5.39 s", "2 of 4", "2 workplaces");
        assertThat(browser.find(".unused").getText()).isEqualTo("Empty: S-3 and S-4");
        assertThat(browser.count(".workplace")).isEqualTo(2);
        assertThat(browser.find(".moves").getText()).isEqualToIgnoringWhitespace("glue S-1 → S-2 pack S-5 → S-2");
        assertThat(browser.find(".loads rect").getRect().width)
                .isCloseTo(2 * browser.find(".loads rect.planned").getRect().width, within(2));
    }

    @Test
    void linksTheMembersOfATeam() throws IOException {
        browser.open(Stool.SOLVED, 1200);
        assertThat(List.of(bar("glue"), "[data-row='glue']", ".stack [data-name='glue']", ".joint", ".worker"))
                .allSatisfy(part -> assertThat(browser.count(part)).as(part).isEqualTo(2));
        assertThat(browser.find("[data-row='glue']").getText()).contains("with Robot-1");
        assertThat(browser.find(".present").getText()).contains("Fitter-2 + Robot-1 glue, keeps 2 m clear");
        assertThat(browser.count(".reach")).isEqualTo(1);
        assertThat(browser.find(".lanes .tool").getText()).contains("Oven");
        browser.find(bar("glue")).sendKeys("");
        assertThat(browser.find("#tooltip").getText()).contains("Fitter-2", "Robot-1");
        assertThat(browser.count("[data-agent='Robot-1'] .partner")).isEqualTo(1);
    }

    @Test
    void draggingPinsATaskToAnotherWorkplaceEvenAnEmptyOne() throws IOException {
        browser.openInEditor(Stool.SOLVED);
        lift(piece("legs"))
                .moveToElement(browser.find("figure[data-target='S-2']"))
                .release()
                .perform();
        lift(piece("frame")).release().perform();

        lift(piece("pack")).perform();
        browser.send(Map.of("type", "update", "html", Stool.SOLVED.html()));
        new Actions(browser.driver())
                .moveToElement(browser.find("#dock [data-target='S-4']"))
                .release()
                .perform();

        assertThat(pins()).isEqualTo(List.of(pin("legs", "S-2"), pin("pack", "S-4")));
        assertThat(browser.find("#dock").isDisplayed()).isFalse();
    }

    @Test
    void theKeyboardPinsATaskOrBacksOut() throws IOException {
        browser.openInEditor(Stool.SOLVED);
        browser.find(bar("glue")).sendKeys("m");
        new Actions(browser.driver())
                .sendKeys(Keys.ESCAPE, "m", Keys.ARROW_RIGHT, Keys.ENTER)
                .perform();
        assertThat(browser.run("return posted")).isEqualTo(List.of(Map.of("type", "ready"), pin("glue", "S-4")));
    }

    @Test
    void neitherAFixedTaskNorAnyOutsideAnEditorMoves() throws IOException {
        browser.openInEditor(Report.of(Samples.LINE, Samples.OPTIMAL));
        lift(piece("drill"))
                .moveToElement(browser.find("figure[data-target='Paint']"))
                .release()
                .perform();
        assertThat(pins()).isEqualTo(List.of());

        browser.open(Stool.SOLVED, 700);
        browser.find(bar("glue")).sendKeys("m");
        assertThat(browser.find("#dock").isDisplayed()).isFalse();
        assertThat(browser.find(".for-editor").isDisplayed()).isFalse();
    }

    @Test
    void aStackKeepsItsWorkplacesNumberAndWrapsALongName() throws IOException {
        browser.open(
                Stool.SOLVED
                        .html()
                        .replace("<span>S</span>", "<span>Final assembly station</span>")
                        .replace(">frame</span>", ">Connect hoses and clamp</span>"),
                700);
        WebElement caption = browser.find("figcaption");
        assertThat(caption.getText()).endsWith("-1");
        assertThat(browser.find("figcaption span").getRect().width).isLessThan(caption.getRect().width - 8);
        WebElement name = browser.find(".stack .name");
        assertThat(name.getRect().height).isGreaterThan(20);
        assertThat(name.getDomProperty("scrollWidth")).isEqualTo(name.getDomProperty("clientWidth"));
    }

    @Test
    void noTileStandsAloneBesideTheText() throws IOException {
        for (int width : List.of(600, 750, 900)) {
            browser.open(Stool.SOLVED, width);
            assertThat(browser.number("""
                            [...document.querySelectorAll('.tile')]
                              .filter(tile => tile.offsetWidth >= tile.parentElement.offsetWidth - 1).length""")).as("at %d", width).isZero();
        }
    }
}
