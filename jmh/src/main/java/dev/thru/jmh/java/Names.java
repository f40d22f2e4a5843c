package dev.thru.jmh.java;

import static dev.thru.Rules.ahead;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.not;
import static dev.thru.Rules.recursive;
import static dev.thru.Rules.seq;
import static dev.thru.jmh.java.Lexical.IDENTIFIER;
import static dev.thru.jmh.java.Lexical.TYPE_IDENTIFIER;
import static dev.thru.jmh.java.Lexical.UNQUALIFIED_METHOD_IDENTIFIER;

import dev.thru.Parser;
import dev.thru.jmh.java.Tree.Expression;
import dev.thru.jmh.java.Tree.ExpressionName;
import dev.thru.jmh.java.Tree.Name;
import java.util.Optional;

/** Names (JLS 6). A qualifier looks ahead, because it would not give the last identifier back. */
final class Names {
    static final Parser<Name> MODULE_NAME = dotted(IDENTIFIER).named("ModuleName");
    static final Parser<Name> PACKAGE_NAME = dotted(IDENTIFIER).named("PackageName");
    static final Parser<Name> PACKAGE_OR_TYPE_NAME =
            dotted(IDENTIFIER.followedBy(ahead(".", IDENTIFIER))).named("PackageOrTypeName");
    static final Parser<Name> TYPE_NAME =
            qualified(PACKAGE_OR_TYPE_NAME, TYPE_IDENTIFIER).named("TypeName");

    /** An identifier before a parenthesis names a method. */
    static final Parser<String> VARIABLE_IDENTIFIER = IDENTIFIER.followedBy(not("("));

    private static final Parser<Name> AMBIGUOUS_NAME =
            dotted(IDENTIFIER.followedBy(ahead(".", VARIABLE_IDENTIFIER))).named("AmbiguousName");
    static final Parser<Expression> EXPRESSION_NAME = Nodes.<Name, Expression>node(
                    qualified(AMBIGUOUS_NAME, VARIABLE_IDENTIFIER), ExpressionName::new)
            .named("ExpressionName");
    static final Parser<String> METHOD_NAME = UNQUALIFIED_METHOD_IDENTIFIER;

    private Names() {}

    private static Parser<Name> dotted(Parser<String> identifier) {
        return recursive(self -> qualified(self, identifier));
    }

    private static Parser<Name> qualified(Parser<Name> qualifier, Parser<String> identifier) {
        return choice(
                seq(qualifier.followedBy("."), identifier, (outer, name) -> new Name(Optional.of(outer), name)),
                identifier.map(name -> new Name(Optional.empty(), name)));
    }
}
