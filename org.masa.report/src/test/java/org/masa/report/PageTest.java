package org.masa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives a class of tests its browser, and fails any test in which a script fails or the security policy refuses. */
abstract class PageTest {
    static final String OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth";

    static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) {
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingFailedOrWasRefused() {
        assertThat(browser.errors()).isEmpty();
    }

    static String bar(String task) {
        return ".gantt [data-task='" + task + "']";
    }

    static String node(String task) {
        return ".node[data-name='" + task + "']";
    }
}
