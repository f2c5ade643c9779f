package org.masa.dsl.internal.validation.model;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.masa.dsl.internal.ast.AgentDeclaration;
import org.masa.dsl.internal.ast.SkillEntry;
import org.masa.dsl.internal.ast.TakesPart;
import org.masa.dsl.internal.ast.TaskDeclaration;
import org.masa.dsl.internal.ast.TeamMember;
import org.masa.dsl.internal.diagnostics.Code;
import org.masa.dsl.internal.diagnostics.Wording;
import org.masa.dsl.internal.lowering.Quantities;
import org.masa.dsl.internal.scoping.Syntax;
import org.masa.solver.internal.Limits;

/** A count of zero in a team, a team past the limit, or a type or team that has two times for one task. */
final class Teams implements ModelValidator {
    @Override
    public void validate(ModelReview review) {
        for (TaskDeclaration task : review.all(TaskDeclaration.class)) {
            for (TakesPart takes : Syntax.all(task.getParts(), TakesPart.class)) {
                Map<Map<AgentDeclaration, Long>, SkillEntry> firsts = new HashMap<>();
                for (SkillEntry skill : takes.getSkills()) {
                    if (skill.getMembers().stream().allMatch(member -> isKnown(review, member))) {
                        check(review, skill, firsts);
                    }
                }
            }
        }
    }

    private static boolean isKnown(ModelReview review, TeamMember member) {
        return member.getType().getTarget() != null
                && (member.getCount() == null || review.isReadable(member.getCount()));
    }

    private static void check(
            ModelReview review, SkillEntry skill, Map<Map<AgentDeclaration, Long>, SkillEntry> firsts) {
        Map<AgentDeclaration, Long> team = new HashMap<>();
        long size = 0;
        for (TeamMember member : skill.getMembers()) {
            long count = Quantities.count(member);
            if (count == 0) {
                review.report(
                        Code.ZERO_COUNT,
                        member,
                        "a team cannot have 0 of " + review.cite(member.getType()),
                        "Write 1 or more, or leave this type out of the team.");
                return;
            }
            team.merge(member.getType().getTarget(), count, Long::sum);
            size += count;
        }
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
            review.report(
                            Code.GIVEN_TWICE,
                            skill,
                            "the time of " + who + " is given twice",
                            "Keep only one, or write a range such as 4..6.")
                    .related(review.source().rangeOf(first), "first given here");
        }
    }

    private static String written(ModelReview review, SkillEntry skill) {
        return skill.getMembers().stream().map(review.source()::quote).collect(Collectors.joining(" + "));
    }
}
