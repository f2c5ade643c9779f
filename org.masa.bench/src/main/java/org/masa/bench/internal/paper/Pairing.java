package org.masa.bench.internal.paper;

import java.util.List;
import org.masa.solver.Method;

/**
 * Two methods that are compared.
 *
 * @param printed what the paper's Table 1 says of them: better, reduction, same, failures
 * @param printedInBrief that as better:worse and the mean reduction. Worse is what the counts leave of 100
 */
record Pairing(Method first, Method second, List<String> printed, String printedInBrief) {
    static final List<Pairing> ALL = List.of(
            new Pairing(Method.MASA, Method.A_MILP, List.of("99", "15.3 ± 8.2%", "1", "0:4"), "99:0, 15.3%"),
            new Pairing(Method.MASA, Method.HC_R, List.of("97", "25.6 ± 17.3%", "3", "0:12"), "97:0, 25.6%"),
            new Pairing(Method.MASA, Method.HC_S, List.of("52", "6.9 ± 5.1%", "41", "0:0"), "52:7, 6.9%"),
            new Pairing(Method.HC_S, Method.HC_R, List.of("91", "23.1 ± 17.7%", "2", "0:12"), "91:7, 23.1%"),
            new Pairing(Method.HC_S, Method.A_MILP, List.of("94", "13.1 ± 7%", "6", "0:4"), "94:0, 13.1%"));

    String title() {
        return Problem.label(first) + " vs. " + Problem.label(second);
    }
}
