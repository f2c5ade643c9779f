package org.masa.cli.internal.command;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.masa.cli.internal.io.ShellText;
import org.masa.report.PlanFile;
import org.masa.report.internal.Wording;
import org.masa.solver.Line;
import org.masa.solver.Masa;
import org.masa.solver.Mix;
import org.masa.solver.Product;

/** Finds the {@code --mix} and {@code --share} under which a plan that breaks its line is valid. */
final class OtherMix {
    private OtherMix() {}

    /** Tries each mix, with the shares that the plan states and with the line's. */
    static Optional<String> flagsFor(Line line, PlanFile file) {
        if (line.products().isEmpty()) {
            return Optional.empty();
        }
        return Stream.of(withStatedShares(line, file), line)
                .flatMap(shared -> Stream.of(line.mix(), line.mix() == Mix.WORST ? Mix.AVERAGE : Mix.WORST)
                        .map(shared::withMix))
                .filter(other -> Masa.verify(other, file.plan()).isEmpty())
                .findFirst()
                .map(other -> flags(line, other));
    }

    private static Line withStatedShares(Line line, PlanFile file) {
        try {
            return line.withShares(file.shares());
        } catch (IllegalArgumentException foreignOrEdited) {
            return line;
        }
    }

    private static String flags(Line line, Line other) {
        List<String> words = new ArrayList<>();
        if (other.mix() != line.mix()) {
            words.addAll(List.of("--mix", Wording.id(other.mix())));
        }
        for (Product product : other.products()) {
            if (!line.products().contains(product)) {
                words.addAll(List.of("--share", product.name() + "=" + Wording.decimal(product.share())));
            }
        }
        return ShellText.command(words, File.separatorChar == '\\');
    }
}
