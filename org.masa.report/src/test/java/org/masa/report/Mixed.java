package org.masa.report;

import static java.time.Duration.ofSeconds;

import org.masa.solver.Line;
import org.masa.solver.LineBuilder;
import org.masa.solver.Masa;
import org.masa.solver.Options;
import org.masa.solver.Team;
import org.masa.solver.WorkplaceBuilder;

/**
 * An invented line with products, and only one best plan. For the average mix, Bond takes 19 s and Pack 23 s; City takes
 * 18 and 12 s, Cargo 22 and 56 s, and Tandem 18 and 70 s. Cargo's longer fit keeps the glue open 3 s too long.
 */
final class Mixed {
    static final Line WITHOUT_TAKT = line("Cargo");
    static final Line LINE = WITHOUT_TAKT.withTakt(50_000);
    static final Report SOLVED = solved(LINE);

    private Mixed() {}

    static Report solved(Line line) {
        return Report.of(line, Masa.solve(line, Options.defaults()));
    }

    static Line line(String cargo) {
        LineBuilder line =
                new LineBuilder("Mixed").product("City", 3).product(cargo, 1).product("Tandem", 0);
        line.agent("Fitter", 3);
        WorkplaceBuilder bond = line.workplace("Bond");
        bond.task("glue").takes("Fitter", ofSeconds(10));
        bond.task("fit").takes("Fitter", ofSeconds(4)).forProducts(cargo).takes("Fitter", ofSeconds(8));
        bond.task("clamp").takes("Fitter", ofSeconds(4));
        bond.order("glue").then("fit").then("clamp");
        bond.order("glue").then("clamp").waiting(ofSeconds(1), ofSeconds(5));
        WorkplaceBuilder pack = line.workplace("Pack");
        pack.task("box")
                .at(1)
                .forProducts(cargo)
                .takes(Team.of(2, "Fitter"), ofSeconds(44))
                .forProducts("Tandem")
                .takes(Team.of(2, "Fitter"), ofSeconds(58));
        pack.task("seal").takes("Fitter", ofSeconds(12));
        pack.order("box").then("seal");
        return line.build();
    }
}
