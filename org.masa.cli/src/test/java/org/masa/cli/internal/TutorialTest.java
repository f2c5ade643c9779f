package org.masa.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the pages that a new user reads first, block by block. */
class TutorialTest {
    private static final Pattern FENCE = Pattern.compile("^```(\\w+)\\R(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);

    @TempDir
    private Path folder;

    private record Block(String language, String text) {}

    @Test
    void theTutorialsCommandsGiveTheQuotedResults() throws IOException {
        List<Integer> exitCodes = new ArrayList<>();
        String printed = "";
        for (Block block : blocks("docs/tutorial.md")) {
            switch (block.language()) {
                case "sh" -> {
                    for (String command : block.text().lines().toList()) {
                        Call call = run(command);
                        exitCodes.add(call.exitCode());
                        printed = call.out() + call.err();
                    }
                }
                case "line" -> edit(block.text());
                default -> assertQuoted(printed, block);
            }
        }

        // Only the first check and the line without robots are meant to fail.
        assertThat(exitCodes).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 3, 0, 0, 0, 0);
        assertThat(Call.masa("check", folder.resolve("gearbox.line")).err()).doesNotContain("warning:");
        assertThat(folder.resolve("gearbox.html")).content().contains("Cost 290");
        Call withoutRobots = run("./masa solve gearbox.line --count Robot=0 --format json");
        assertThat(withoutRobots.json().getAsJsonArray("conflict")).hasSize(4);
    }

    @Test
    void theReadmesSampleIsTheExampleAndGivesTheQuotedAnswer() throws IOException {
        List<Block> blocks = blocks("README.md");
        Path example = Path.of("../examples/trolley.line");
        Call call = Call.masa("solve", example);

        assertThat(example).hasContent(blocks.get(0).text());
        assertThat(call.err()).isEmpty();
        assertQuoted(call.out(), blocks.get(1));
    }

    private static void assertQuoted(String printed, Block quote) {
        assertThat(withoutPadding(printed))
                .containsSubsequence(withoutPadding(quote.text()).split("\n+", -1));
    }

    private static List<Block> blocks(String page) throws IOException {
        return FENCE.matcher(Files.readString(Path.of("..", page)))
                .results()
                .map(fence -> new Block(fence.group(1), fence.group(2)))
                .toList();
    }

    /** The width of a column depends on rows that the tutorial leaves out. */
    private static String withoutPadding(String text) {
        return text.strip().replaceAll(" +", " ");
    }

    private Call run(String command) {
        assertThat(command).startsWith("./masa ");
        return Call.masa(
                Arrays.stream(command.split(" +")).skip(1).map(this::located).toArray());
    }

    private Object located(String argument) {
        if (argument.startsWith("examples/")) {
            return Path.of("..", argument);
        }
        return argument.matches("(lamp|gearbox)\\..*") ? folder.resolve(argument) : argument;
    }

    /** Puts a block where the tutorial says: after the lamp, for the agents or the earlier rule, or in Closing. */
    private void edit(String block) throws IOException {
        if (block.startsWith("product ")) {
            Files.writeString(folder.resolve("lamp.line"), block, StandardOpenOption.APPEND);
            return;
        }
        Path file = folder.resolve("gearbox.line");
        String text = Files.readString(file);
        String edited;
        if (block.contains("agent ")) {
            edited = text.replaceFirst("(?m)(^agent .*\n){2}", block);
        } else if (text.contains("require ")) {
            edited = text.replaceFirst("(?m)^ *require .*\n", block);
        } else {
            edited = text.replaceFirst("workplace Closing \\{[^}]*", "$0" + block);
        }
        assertThat(edited).isNotEqualTo(text);
        Files.writeString(file, edited);
    }
}
