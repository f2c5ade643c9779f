package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.masa.report.Stool.order;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masa.report.internal.html.DiagramPage;
import org.masa.solver.AssignmentRule;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Origin;
import org.masa.solver.Rule;
import org.masa.solver.Unit;
import org.masa.solver.WorkplaceBuilder;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

/** The precedence diagram, in Chromium. */
class DiagramTest extends PageTest {
    private static Line line(String tasks, Rule... rules) {
        return Stool.line(
                10, Stream.of(tasks.split(",")).map(name -> Stool.task(name, 1)).toList(), List.of(rules));
    }

    private static Line chain(int length) {
        String[] names = IntStream.range(0, length).mapToObj(task -> "t" + task).toArray(String[]::new);
        return line(String.join(",", names), order(names));
    }

    private static List<String> names(String selector) {
        Object names = browser.run(
                "return [...document.querySelectorAll(arguments[0])].map(node => node.dataset.name)", selector);
        return ((List<?>) names).stream().map(String::valueOf).toList();
    }

    @Test
    void runsFromLeftToRightInTheColoursOfWorkplaces() throws IOException {
        browser.open(Stool.SOLVED, 1200);
        Rectangle legs = browser.find(node("legs")).getRect();
        assertThat(browser.find(node("glue")).getRect().x).isGreaterThan(legs.x + legs.width);
        assertThat(names(".node.c0")).containsExactly("frame", "legs");
        assertThat(browser.find(node("glue")).getText()).contains("5 s", "S-2");
        assertThat(browser.count(".arrow")).isEqualTo(4);
    }

    @Test
    void tracesThroughAGateButNotBeyondARequirement() throws IOException {
        Line line = line("a,b,c,d,e,f,g,h", order("a,b", "c,d,e"), order("c", "f"), order("g", "h"));
        AssignmentRule distance =
                new AssignmentRule.Distance("g", Optional.of("c"), OptionalInt.of(1), OptionalInt.empty(), Origin.NONE);
        browser.open(DiagramPage.html(line.withFreeWork(line.freeTasks(), line.rules(), List.of(distance))), 1200);
        assertThat(browser.count(".gate")).isEqualTo(1);
        browser.find(node("c")).click();
        assertThat(names(".node.related")).containsExactlyInAnyOrder("a", "b", "c", "f", "g");
        browser.find(node("f")).sendKeys(Keys.ARROW_LEFT);
        assertThat(names(".traced")).containsExactly("c");
    }

    @Test
    void pointsOutCirclesAndTasksWithoutAnArrow() throws IOException {
        Line line = line("a,b,c,d,<img>", order("a", "b", "a"), order("b", "c"), order("d", "d"));
        browser.open(DiagramPage.html(line), 360);
        assertThat(browser.find(".remark.circular").getText()).endsWith(": a, b, d");
        assertThat(browser.count(".arrow.circular")).isEqualTo(3);
        assertThat(browser.find(".remark.loose").getText()).endsWith(": <img>");
        assertThat(names(".node.loose")).containsExactly("<img>");
        assertThat(browser.number(OVERFLOW)).isZero();
    }

    @Test
    void saysWhyItDrawsNothing() throws IOException {
        browser.open(DiagramPage.html(chain(1_001)), 1200);
        assertThat(browser.find("#precedence").getText())
                .contains("too large to draw", "1001 tasks and 1000 arrows", "To see a part");
        Line chain = chain(300);
        String allButLast = IntStream.range(0, 299).mapToObj(task -> "t" + task).collect(Collectors.joining(","));
        List<Rule> rules = List.of(chain.rules().get(0), order(allButLast, "t299"));
        browser.open(DiagramPage.html(chain.withFreeWork(chain.freeTasks(), rules, List.of())), 1200);
        assertThat(browser.find("#precedence").getText()).contains("too large to draw", "reach far");
        browser.open(DiagramPage.html(new LineBuilder("Empty").build()), 1200);
        assertThat(browser.find("#precedence").getText()).contains("no task yet");
    }

    @Test
    void anUpdateKeepsTheZoomThePlaceAndTheTracedTask() throws IOException {
        String left = "document.querySelector('.diagram').scrollLeft";
        browser.openInEditor(DiagramPage.html(chain(150)));
        browser.slide(".scale", 0.5);
        browser.find(node("t75")).click();
        double before = browser.number(left);
        assertThat(before).isPositive();

        browser.send(Map.of("type", "update", "html", DiagramPage.html(chain(151))));

        assertThat(browser.number(left)).isEqualTo(before);
        assertThat(browser.number("document.querySelector('.node').getBoundingClientRect().height / 36"))
                .isCloseTo(Math.sqrt(2), within(0.02));
        assertThat(browser.count(".node.related")).isEqualTo(151);
        browser.slide(".scale", -100);
        assertThat(browser.number(left)).as("all of it shows").isZero();
    }

    @Test
    void revealsAFreeTaskWithItsWorkplaceOnceItHasOne() throws IOException {
        browser.openInEditor(DiagramPage.html(Stool.LINE));
        browser.find(node("glue")).click();
        browser.send(Map.of("type", "update", "html", Stool.SOLVED.html()));
        assertThat(browser.count(".task.current")).isEqualTo(2);
        browser.find(node("glue")).click();
        assertThat(browser.run("return posted.slice(1)"))
                .isEqualTo(List.of(
                        Map.of("type", "reveal", "workplace", "", "task", "glue"),
                        Map.of("type", "reveal", "workplace", "S-2", "task", "glue")));
    }

    @Test
    void aTimeInMinutesLeavesRoomForTheWorkplace() throws IOException {
        LineBuilder line = new LineBuilder("L").unit(Unit.MINUTES);
        line.agent("Fitter", 1);
        WorkplaceBuilder station = line.workplace("Station-1");
        station.task("a").takes("Fitter", Duration.ofSeconds(45));
        station.task("b").takes("Fitter", Duration.ofSeconds(75));
        station.order("a").then("b");
        browser.open(Mixed.solved(line.build()), 1200);
        WebElement workplace = browser.find(node("a") + " span.name");
        assertThat(workplace.getText()).isEqualTo("Station-1");
        assertThat(workplace.getDomProperty("scrollWidth")).isEqualTo(workplace.getDomProperty("clientWidth"));
    }

    @Test
    void aWideOnePrintsInStripsThatShowEachTaskWholeAndLegibly() throws IOException {
        browser.open(DiagramPage.html(chain(500)), 690);
        browser.emulate("print", "light");
        browser.run("dispatchEvent(new Event('beforeprint'))");

        assertThat(browser.number("""
                        new Set([...document.querySelectorAll('.strips .node')].filter(node => {
                          const [box, strip] = [node, node.closest('svg')].map(each => each.getBoundingClientRect());
                          return box.left >= strip.left && box.right <= strip.right && box.height >= 20;
                        }).map(node => node.dataset.name)).size""")).isEqualTo(500);
        assertThat(browser.find(".diagram").isDisplayed()).isFalse();
        browser.run("dispatchEvent(new Event('afterprint'))");
        assertThat(browser.count(".node")).isEqualTo(500);
    }
}
