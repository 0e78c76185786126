package org.linkwork.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.dsl.internal.Limits;
import org.linkwork.dsl.internal.source.LanguageCodes;
import org.linkwork.dsl.internal.source.Problem;
import org.linkwork.dsl.internal.source.SourceFile;
import org.linkwork.dsl.mech.Body;

/** The syntax errors of a file, less those that only follow from an earlier one. */
public final class SyntaxErrors {
    private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");

    private SyntaxErrors() {}

    public static List<Problem> of(XtextResource resource) {
        List<Problem> problems = new ArrayList<>();
        Set<String> members = new HashSet<>(Set.of("-1"));
        for (INode node : resource.getParseResult().getSyntaxErrors()) {
            SyntaxErrorMessage error = node.getSyntaxErrorMessage();
            boolean newMember = members.add(error.getIssueData()[MechSyntaxErrorMessages.MEMBER]);
            if (problems.isEmpty() || newMember && isInBody(node)) {
                problems.add(explanation(error).in(SourceFile.of(resource)));
            }
            if (problems.size() > Limits.FINDINGS) {
                break;
            }
        }
        return problems;
    }

    /** Commas that the grammar takes, but that were probably meant as decimal signs. */
    public static List<Problem> decimalCommas(SourceFile file) {
        if (!COMMA_IN_DIGITS.matcher(file.text()).find()) {
            return List.of();
        }
        List<Lexeme> visible = Scanner.scan(file.text()).stream()
                .filter(lexeme -> !lexeme.isHidden())
                .toList();
        Set<Lexeme> commas = Set.copyOf(DecimalCommas.in(visible));
        return IntStream.range(0, visible.size())
                .filter(i -> commas.contains(visible.get(i)))
                .mapToObj(i -> Explanation.decimalComma(visible.get(i - 1), visible.get(i + 1))
                        .in(file))
                .toList();
    }

    /** After an error the parser may lose the body it was in, and then reads its members as models. */
    private static boolean isInBody(INode node) {
        return EcoreUtil2.getContainerOfType(NodeModelUtils.findActualSemanticObjectFor(node), Body.class) != null;
    }

    private static Explanation explanation(SyntaxErrorMessage error) {
        String[] data = error.getIssueData();
        Code code = Stream.of(LanguageCodes.DECIMAL_COMMA, Codes.LIMIT_EXCEEDED)
                .filter(special -> special.id().equals(error.getIssueCode()))
                .findFirst()
                .orElse(LanguageCodes.SYNTAX_ERROR);
        return new Explanation(
                code,
                Integer.parseInt(data[MechSyntaxErrorMessages.START]),
                Integer.parseInt(data[MechSyntaxErrorMessages.END]),
                error.getMessage(),
                data[MechSyntaxErrorMessages.HINT]);
    }
}
