package org.masa.importer.internal;

import static org.masa.importer.internal.Imports.assertOutcome;
import static org.masa.importer.internal.Imports.words;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All files are invented. LibreOffice saved those that are named after it. */
class SampleFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            no-stations.csv     | --workplaces 3 | 6 free tasks, 6 orders, 3 workplaces. Total work: 150 s && agent Worker count 3 && crew 0..1 && !warning
            no-stations.csv     | --takt 60      | takt 60 && workplace Station count 4
            no-stations.csv     |                | it gets 2 workplaces
            rebalance.csv       |                | 6 tasks, 3 orders, 3 workplaces && --movable
            rebalance.csv       | --movable      | 6 free tasks, 6 orders, 3 workplaces && task tray takes Worker 10 now Station 2
            rebalance.csv       | --workplaces 2 | refused && Try: --movable.
            other-headers.csv   |                | 3 tasks, 1 order, 2 workplaces. Total work: 1.5 min && !warning
            skill-level.csv     |                | Total work: 14 min && Ignored columns: 'skill_level' && !warning
            precedencia.csv     |                | 4 orders, 1 workplace. Total work: 115 s && !warning
            two-products.csv    |                | warning: Nothing says that the numbers under 'Basic', 'Deluxe' && time of zero
            turkish-minutes.csv |                | Total work: 8 min
            sam.csv             |                | Total work: 0.75 min
            zero-for-none.csv   |                | 2 orders, 1 workplace. Total work: 13 min
            total-row.xlsx      |                | 3 tasks && Total work: 1.3 min && Ignored columns: 'Machine'
            merged-total.xlsx   |                | 2 tasks && !warning
            unit-above.xlsx     |                | unit min && takes Robot 4, Fitter 9 && !warning
            zero-as-dash.xlsx   |                | task inspect takes Fitter 6
            asian-date.xlsx     |                | refused && Row 2, column C: The cell holds a date && Row 3, column C
            clock-time.xlsx     |                | Robot 90 && warning: Row 2, column C: The cell holds hours and minutes
            iso-time.xlsx       |                | takes Robot 1.5, Fitter 9
            five-tasks.alb      |                | takt 10 && 5 free tasks, 4 orders, 4 workplaces && crew 0..1
            five-tasks.IN2      | --workplaces 2 | 5 free tasks, 5 orders, 2 workplaces. Total work: 23 s
            libreoffice-formats.xlsx |           | task weld takes Robot 1.5, Fitter 4 && task inspect takes Fitter 6 && task pack takes Robot 90 && 3 tasks && hours and minutes
            libreoffice-pairs.xlsx   |           | 4 free tasks, 3 orders && order stem, cord -> shade && Total work: 100 s
            libreoffice-date.xlsx    |           | refused && Row 2, column B: The cell holds a date
            """)
    void readsSampleFiles(String file, String flags, String outcome) {
        assertOutcome(Imports.runFile(file, words(flags)), outcome);
    }
}
