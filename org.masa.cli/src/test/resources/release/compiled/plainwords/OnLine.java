// Written by masa compile. To change the line, edit its .line file and compile that again.
package plainwords;

import static java.time.Duration.ofSeconds;
import static org.masa.solver.TimePoint.end;
import static org.masa.solver.TimePoint.start;

import java.nio.charset.StandardCharsets;
import org.masa.report.Report;
import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Result;
import org.masa.solver.Unit;
import org.masa.solver.WorkplaceBuilder;

/** An assembly line, and a program that solves it. */
public final class OnLine {
    private OnLine() {}

    /** Solves the line and prints the plan. */
    public static void main(String[] args) {
        Line line = line();
        Result result = Masa.solve(line, Options.defaults());
        System.out.writeBytes(Report.of(line, result).text().getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    /** Builds the line. */
    public static Line line() {
        LineBuilder line = new LineBuilder("on");
        line.unit(Unit.SECONDS);
        line.takt(ofSeconds(60));

        line.agent("on", 2);
        line.agent("now", 2);
        line.agent("together", 2);
        line.agent("separate", 2);
        line.agent("tool", 2);
        line.agent("product", 2);
        line.agent("share", 2);
        line.agent("for", 2);

        addOn(line.workplace("on"));
        addNow(line.workplace("now"));
        addTogether(line.workplace("together"));
        addSeparate(line.workplace("separate"));
        addTool(line.workplace("tool"));
        addProduct(line.workplace("product"));
        addShare(line.workplace("share"));
        addFor(line.workplace("for"));
        return line.build();
    }

    private static void addOn(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("on", 1, 2);
        workplace.crew("now", 0, 0);

        workplace.task("on").takes("on", ofSeconds(1)).takes("now", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("now").takes("now", ofSeconds(1)).takes("on", ofSeconds(2));
        workplace.task("together").takes("on", ofSeconds(3));

        workplace.order("on", "now").then("together");
        workplace.order("on").then("now").waiting(ofSeconds(1));
        workplace.order("now").then("together");
        workplace.require(end("together"), start("on")).atMost(ofSeconds(30));
        workplace.apart("on", "now");
    }

    private static void addNow(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("now", 1, 2);
        workplace.crew("together", 0, 0);

        workplace.task("now").takes("now", ofSeconds(2)).takes("together", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("together").takes("together", ofSeconds(1)).takes("now", ofSeconds(2));
        workplace.task("separate").takes("now", ofSeconds(3));

        workplace.order("now", "together").then("separate");
        workplace.order("now").then("together").waiting(ofSeconds(1));
        workplace.order("together").then("separate");
        workplace.require(end("separate"), start("now")).atMost(ofSeconds(30));
        workplace.apart("now", "together");
    }

    private static void addTogether(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("together", 1, 2);
        workplace.crew("separate", 0, 0);

        workplace.task("together")
                .takes("together", ofSeconds(3))
                .takes("separate", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("separate").takes("separate", ofSeconds(1)).takes("together", ofSeconds(2));
        workplace.task("tool").takes("together", ofSeconds(3));

        workplace.order("together", "separate").then("tool");
        workplace.order("together").then("separate").waiting(ofSeconds(1));
        workplace.order("separate").then("tool");
        workplace.require(end("tool"), start("together")).atMost(ofSeconds(30));
        workplace.apart("together", "separate");
    }

    private static void addSeparate(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("separate", 1, 2);
        workplace.crew("tool", 0, 0);

        workplace.task("separate")
                .takes("separate", ofSeconds(4))
                .takes("tool", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("tool").takes("tool", ofSeconds(1)).takes("separate", ofSeconds(2));
        workplace.task("product").takes("separate", ofSeconds(3));

        workplace.order("separate", "tool").then("product");
        workplace.order("separate").then("tool").waiting(ofSeconds(1));
        workplace.order("tool").then("product");
        workplace.require(end("product"), start("separate")).atMost(ofSeconds(30));
        workplace.apart("separate", "tool");
    }

    private static void addTool(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("tool", 1, 2);
        workplace.crew("product", 0, 0);

        workplace.task("tool").takes("tool", ofSeconds(5)).takes("product", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("product").takes("product", ofSeconds(1)).takes("tool", ofSeconds(2));
        workplace.task("share").takes("tool", ofSeconds(3));

        workplace.order("tool", "product").then("share");
        workplace.order("tool").then("product").waiting(ofSeconds(1));
        workplace.order("product").then("share");
        workplace.require(end("share"), start("tool")).atMost(ofSeconds(30));
        workplace.apart("tool", "product");
    }

    private static void addProduct(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("product", 1, 2);
        workplace.crew("share", 0, 0);

        workplace.task("product")
                .takes("product", ofSeconds(1))
                .takes("share", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("share").takes("share", ofSeconds(1)).takes("product", ofSeconds(2));
        workplace.task("for").takes("product", ofSeconds(3));

        workplace.order("product", "share").then("for");
        workplace.order("product").then("share").waiting(ofSeconds(1));
        workplace.order("share").then("for");
        workplace.require(end("for"), start("product")).atMost(ofSeconds(30));
        workplace.apart("product", "share");
    }

    private static void addShare(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("share", 1, 2);
        workplace.crew("for", 0, 0);

        workplace.task("share").takes("share", ofSeconds(2)).takes("for", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("for").takes("for", ofSeconds(1)).takes("share", ofSeconds(2));
        workplace.task("on").takes("share", ofSeconds(3));

        workplace.order("share", "for").then("on");
        workplace.order("share").then("for").waiting(ofSeconds(1));
        workplace.order("for").then("on");
        workplace.require(end("on"), start("share")).atMost(ofSeconds(30));
        workplace.apart("share", "for");
    }

    private static void addFor(WorkplaceBuilder workplace) {
        workplace.crew(1, 2);
        workplace.crew("for", 1, 2);
        workplace.crew("on", 0, 0);

        workplace.task("for").takes("for", ofSeconds(3)).takes("on", ofSeconds(2), ofSeconds(3), ofSeconds(3));
        workplace.task("on").takes("on", ofSeconds(1)).takes("for", ofSeconds(2));
        workplace.task("now").takes("for", ofSeconds(3));

        workplace.order("for", "on").then("now");
        workplace.order("for").then("on").waiting(ofSeconds(1));
        workplace.order("on").then("now");
        workplace.require(end("now"), start("for")).atMost(ofSeconds(30));
        workplace.apart("for", "on");
    }
}
