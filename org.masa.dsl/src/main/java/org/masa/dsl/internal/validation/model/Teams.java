package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.masa.dsl.Diagnostic.Edit;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TeamMember;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Finding;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.lowering.Quantities;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.dsl.internal.syntax.Source;
import org.masa.solver.internal.Limits;

/** A count of zero in a team, a team past the limit, or a type or team that has two times for one task. */
final class Teams implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        for (TaskDeclaration task : review.all(TaskDeclaration.class)) {
            for (TakesPart takes : Syntax.takes(task)) {
                Map<Map<AgentDeclaration, Long>, SkillEntry> firsts = new HashMap<>();
                for (SkillEntry skill : takes.getSkills()) {
                    if (isKnown(review, skill)) {
                        check(review, skill, firsts);
                    }
                }
            }
        }
    }

    static boolean isKnown(ModelReview review, SkillEntry skill) {
        return skill.getMembers().stream()
                .allMatch(member -> member.getType().getTarget() != null
                        && (member.getCount() == null || review.isReadable(member.getCount())));
    }

    /** Returns how many of each type a team has that {@link #isKnown}. */
    static Map<AgentDeclaration, Long> team(SkillEntry skill) {
        Map<AgentDeclaration, Long> team = new HashMap<>();
        for (TeamMember member : skill.getMembers()) {
            team.merge(member.getType().getTarget(), (long) Quantities.count(member), Long::sum);
        }
        return team;
    }

    private static void check(
            ModelReview review, SkillEntry skill, Map<Map<AgentDeclaration, Long>, SkillEntry> firsts) {
        for (TeamMember member : skill.getMembers()) {
            if (Quantities.count(member) == 0) {
                review.report(
                        Code.ZERO_COUNT,
                        member,
                        "a team cannot have 0 of " + review.cite(member.getType()),
                        "Write 1 or more, or leave this type out of the team.");
                return;
            }
        }
        Map<AgentDeclaration, Long> team = team(skill);
        long size = team.values().stream().mapToLong(Long::longValue).sum();
        SkillEntry first = firsts.putIfAbsent(team, skill);
        if (size > Limits.TEAM) {
            String message = String.format(
                    Locale.ROOT, "this team has %,d members, which is past the limit of %,d", size, Limits.TEAM);
            review.report(
                    Code.NUMBER_TOO_LARGE, skill, message, "The number before a type counts agents; the time follows.");
        } else if (first != null) {
            String who = size == 1
                    ? Wording.cite(team.keySet().iterator().next().getName())
                    : "the team " + Wording.cite(written(review, skill));
            TakesPart takes = (TakesPart) skill.eContainer();
            Source source = review.source();
            Finding finding = review.report(
                            Code.GIVEN_TWICE,
                            skill,
                            "the time of " + who + " is given twice",
                            Syntax.hasFor(takes)
                                    ? "A 'for' holds for its whole 'takes', so other products' times need another."
                                    : "Keep only one, or write a range such as 4..6.")
                    .related(source.rangeOf(first), "first given here");
            List<SkillEntry> skills = takes.getSkills();
            if (Syntax.hasFor(takes) && skills.get(0).equals(first)) {
                int end = source.rangeOf(skills.get(skills.indexOf(skill) - 1)).end();
                finding.fix(
                        "Start another 'takes' here",
                        new Edit(end, source.rangeOf(skill).offset() - end, " takes "));
            }
        }
    }

    static String written(ModelReview review, SkillEntry skill) {
        return skill.getMembers().stream().map(review.source()::quote).collect(Collectors.joining(" + "));
    }
}
