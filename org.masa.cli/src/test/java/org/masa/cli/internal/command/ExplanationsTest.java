package org.masa.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masa.cli.internal.Call.masa;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Invented lines on which it is easy to say something untrue about what limits the plan. */
class ExplanationsTest {
    private static Path line(String name) {
        return Path.of("src/test/resources/explanations", name + ".line");
    }

    private static JsonObject limit(String name) {
        return masa("solve", line(name), "--format", "json").json().getAsJsonObject("limit");
    }

    @Test
    void saysInEveryFormatThatAFirstRobotMayHelp() {
        for (String format : new String[] {"text", "json", "html"}) {
            assertThat(masa("solve", line("no-robot-yet"), "--format", format)
                            .out()
                            .replaceAll("\\s+", " "))
                    .contains("A first Robot may help")
                    .doesNotContain("would not help");
        }
    }

    @Test
    void blamesTheDistanceWhileAnAgentIsSpare() {
        JsonObject limit = limit("near-not-busy");
        assertThat(limit.get("kind").getAsString()).isEqualTo("crowded-spot");
        assertThat(limit.get("proven").getAsBoolean()).isTrue();
        assertThat(limit.get("text").getAsString()).contains("15 s", "More agents would not help");
    }

    @Test
    void countsNoTimeTwice() {
        String text = limit("counted-twice").get("text").getAsString();
        Matcher times = Pattern.compile("(\\d+) s\\b").matcher(text);
        assertThat(times.results().map(time -> Integer.parseInt(time.group(1))))
                .as(text)
                .isNotEmpty()
                .allMatch(seconds -> seconds <= 19);
    }
}
