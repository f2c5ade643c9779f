package org.masa.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.masa.report.internal.json.JsonParser;
import org.masa.report.internal.json.JsonValue;
import org.masa.report.internal.json.PlanReader;
import org.masa.report.internal.json.StaleFields;
import org.masa.solver.Line;
import org.masa.solver.Plan;

/** A plan read from JSON, perhaps edited by hand or written by another program. Reading does not check it against a line. */
public final class PlanFile {
    private final Plan plan;
    private final JsonValue root;

    private PlanFile(Plan plan, JsonValue root) {
        this.plan = plan;
        this.root = root;
    }

    /**
     * Reads crews, agents, starts and ends. All other fields may be missing.
     *
     * @throws PlanFileException if the text is not JSON, or holds no plan
     */
    public static PlanFile parse(String json) throws PlanFileException {
        JsonValue root = JsonParser.parse(json);
        return new PlanFile(PlanReader.read(root), root);
    }

    /** Returns the plan, with every slack 0. */
    public Plan plan() {
        return plan;
    }

    /** Returns the products' shares, by name, for which the file says that the plan was made; none if it does not say. */
    public Map<String, BigDecimal> shares() {
        return PlanReader.shares(root);
    }

    /** Returns a sentence for each field, such as a makespan or a slack, that does not follow from the plan and the line. */
    public List<String> warnings(Line line) {
        return StaleFields.of(root, line, plan);
    }
}
