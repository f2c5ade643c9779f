package org.masa.importer.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

/** After a change to the example's CSV, run this test with {@code -Dmasa.rewriteExamples=true} to renew its workbook. */
class ExampleTablesTest {
    private static final Path CSV = Path.of("../examples/gearbox-tasks.csv");
    private static final Path WORKBOOK = Path.of("../examples/gearbox-tasks.xlsx");

    @Test
    void bothExamplesGiveTheSameFaultlessLine() throws IOException {
        if (Boolean.getBoolean("masa.rewriteExamples")) {
            Files.write(WORKBOOK, workbook());
        }
        Attempt fromCsv = read(CSV);

        assertThat(Imports.statements(fromCsv)).contains("order \"torque bolts\", \"fit breather\" -> \"fill oil\"");
        assertThat(read(WORKBOOK).line()).isEqualTo(fromCsv.line());
        assertThat(org.masa.dsl.LineFile.parse("gearbox.line", fromCsv.line()).diagnostics())
                .isEmpty();
    }

    private static Attempt read(Path file) throws IOException {
        return Imports.run(file.getFileName().toString(), Files.readAllBytes(file));
    }

    private static byte[] workbook() throws IOException {
        try (CSVParser parser = CSVParser.parse(Files.readString(CSV), CSVFormat.RFC4180)) {
            List<List<Object>> rows = parser.stream()
                    .map(row -> row.stream()
                            .<Object>map(text -> text.matches("[\\d.]+") ? new BigDecimal(text) : text)
                            .toList())
                    .toList();
            return new Xlsx().sheet("Tasks", rows, "A1:H1").bytes();
        }
    }
}
