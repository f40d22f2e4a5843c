package dev.thru.jmh.java;

import static dev.thru.Rules.choice;
import static dev.thru.Rules.lazy;
import static dev.thru.Rules.seq;
import static dev.thru.jmh.java.Lexical.IDENTIFIER;
import static dev.thru.jmh.java.Lexical.LITERAL;
import static dev.thru.jmh.java.Lexical.keyword;
import static dev.thru.jmh.java.Lexical.keywords;
import static dev.thru.jmh.java.Names.EXPRESSION_NAME;
import static dev.thru.jmh.java.Names.METHOD_NAME;
import static dev.thru.jmh.java.Names.TYPE_NAME;
import static dev.thru.jmh.java.Names.VARIABLE_IDENTIFIER;
import static dev.thru.jmh.java.Nodes.absent;
import static dev.thru.jmh.java.Nodes.noItems;
import static dev.thru.jmh.java.Nodes.node;
import static dev.thru.jmh.java.Nodes.present;
import static dev.thru.jmh.java.Types.ANNOTATIONS;
import static dev.thru.jmh.java.Types.ARRAY_TYPE;
import static dev.thru.jmh.java.Types.CLASS_OR_INTERFACE_TYPE;
import static dev.thru.jmh.java.Types.CLASS_TYPE;
import static dev.thru.jmh.java.Types.DIMS;
import static dev.thru.jmh.java.Types.OPTIONAL_DIMS;
import static dev.thru.jmh.java.Types.OPTIONAL_TYPE_ARGUMENTS;
import static dev.thru.jmh.java.Types.PRIMITIVE_TYPE;
import static dev.thru.jmh.java.Types.REFERENCE_TYPE;
import static dev.thru.jmh.java.Types.TYPE_ARGUMENTS;
import static dev.thru.jmh.java.Types.UNANN_PRIMITIVE_TYPE;
import static dev.thru.jmh.java.Types.keywordType;
import static dev.thru.jmh.java.Variables.ARRAY_INITIALIZER;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Rules;
import dev.thru.jmh.java.Tree.AnnotatedName;
import dev.thru.jmh.java.Tree.ArrayAccess;
import dev.thru.jmh.java.Tree.ArrayCreation;
import dev.thru.jmh.java.Tree.ClassLiteral;
import dev.thru.jmh.java.Tree.Dimension;
import dev.thru.jmh.java.Tree.DimensionSize;
import dev.thru.jmh.java.Tree.Expression;
import dev.thru.jmh.java.Tree.FieldAccess;
import dev.thru.jmh.java.Tree.InitializedArrayCreation;
import dev.thru.jmh.java.Tree.InstanceCreation;
import dev.thru.jmh.java.Tree.Instantiation;
import dev.thru.jmh.java.Tree.JavaType;
import dev.thru.jmh.java.Tree.MethodInvocation;
import dev.thru.jmh.java.Tree.MethodReference;
import dev.thru.jmh.java.Tree.NamedType;
import dev.thru.jmh.java.Tree.Parenthesized;
import dev.thru.jmh.java.Tree.Qualifier;
import dev.thru.jmh.java.Tree.Super;
import dev.thru.jmh.java.Tree.This;
import dev.thru.jmh.java.Tree.TypeArgument;
import dev.thru.jmh.java.Tree.TypeToInstantiate;
import java.util.List;
import java.util.Optional;

/** Primary expressions (JLS 15.8 to 15.13), most of which are left-recursive through one another. */
final class Primaries {
    private static final Parser<Expression> EXPRESSION = lazy(() -> Expressions.EXPRESSION);

    static final Parser<Expression> PRIMARY = Rules.<Expression>choice(
                    lazy(() -> Primaries.PRIMARY_NO_NEW_ARRAY), lazy(() -> Primaries.ARRAY_CREATION_EXPRESSION))
            .named("Primary");

    static final Parser<Expression> PARENTHESIZED = node(EXPRESSION.between("(", ")"), Parenthesized::new);
    private static final Parser<List<Expression>> ARGUMENT_LIST =
            EXPRESSION.someSeparatedBy(",").named("ArgumentList");
    static final Parser<List<Expression>> ARGUMENTS =
            ARGUMENT_LIST.orElse(List.of()).between("(", ")");
    private static final Parser<Super> SUPER = keyword("super").as(new Super(Optional.empty()));
    private static final Parser<Super> QUALIFIED_SUPER =
            TYPE_NAME.followedBy(".", keyword("super")).map(type -> new Super(Optional.of(type)));

    private static final Parser<List<Dimension>> BRACKETS =
            seq("[", "]").as(new Dimension(List.of())).any();
    private static final Rule DOT_CLASS = seq(".", keyword("class"));
    private static final Parser<Expression> CLASS_LITERAL = Rules.<Expression>choice(
                    node(TYPE_NAME.<JavaType>map(NamedType::new), BRACKETS.followedBy(DOT_CLASS), ClassLiteral::new),
                    node(UNANN_PRIMITIVE_TYPE, BRACKETS.followedBy(DOT_CLASS), ClassLiteral::new),
                    node(keywordType("void").followedBy(DOT_CLASS), noItems(), ClassLiteral::new))
            .named("ClassLiteral");

    private static final Parser<List<TypeArgument>> TYPE_ARGUMENTS_OR_DIAMOND =
            choice(TYPE_ARGUMENTS, seq("<", ">").as(List.<TypeArgument>of())).named("TypeArgumentsOrDiamond");
    private static final Parser<TypeToInstantiate> CLASS_OR_INTERFACE_TYPE_TO_INSTANTIATE = seq(
                    seq(ANNOTATIONS, IDENTIFIER, AnnotatedName::new).someSeparatedBy("."),
                    TYPE_ARGUMENTS_OR_DIAMOND.optional(),
                    TypeToInstantiate::new)
            .named("ClassOrInterfaceTypeToInstantiate");
    private static final Parser<Instantiation> UNQUALIFIED_CLASS_INSTANCE_CREATION_EXPRESSION = seq(
                    keyword("new").then(OPTIONAL_TYPE_ARGUMENTS),
                    CLASS_OR_INTERFACE_TYPE_TO_INSTANTIATE,
                    ARGUMENTS,
                    lazy(() -> Declarations.CLASS_BODY).optional(),
                    Instantiation::new)
            .named("UnqualifiedClassInstanceCreationExpression");
    static final Parser<Expression> CLASS_INSTANCE_CREATION_EXPRESSION = Rules.<Expression>choice(
                    node(
                            present(PRIMARY.followedBy(".")),
                            UNQUALIFIED_CLASS_INSTANCE_CREATION_EXPRESSION,
                            InstanceCreation::new),
                    node(
                            present(EXPRESSION_NAME.followedBy(".")),
                            UNQUALIFIED_CLASS_INSTANCE_CREATION_EXPRESSION,
                            InstanceCreation::new),
                    node(absent(), UNQUALIFIED_CLASS_INSTANCE_CREATION_EXPRESSION, InstanceCreation::new))
            .named("ClassInstanceCreationExpression");

    static final Parser<Expression> FIELD_ACCESS = Rules.<Expression>choice(
                    node(PRIMARY.followedBy("."), VARIABLE_IDENTIFIER, FieldAccess::new),
                    node(SUPER.followedBy("."), VARIABLE_IDENTIFIER, FieldAccess::new),
                    node(QUALIFIED_SUPER.followedBy("."), VARIABLE_IDENTIFIER, FieldAccess::new))
            .named("FieldAccess");

    // The last alternative, as in new int[] {1}[0], is one that javac has and the specification gained after 17.
    static final Parser<Expression> ARRAY_ACCESS = Rules.<Expression>choice(
                    node(lazy(() -> Primaries.PRIMARY_NO_NEW_ARRAY), EXPRESSION.between("[", "]"), ArrayAccess::new),
                    node(EXPRESSION_NAME, EXPRESSION.between("[", "]"), ArrayAccess::new),
                    node(
                            lazy(() -> Primaries.ARRAY_CREATION_WITH_INITIALIZER),
                            EXPRESSION.between("[", "]"),
                            ArrayAccess::new))
            .named("ArrayAccess");

    // ExpressionName also matches the alternative that starts with a TypeName.
    static final Parser<Expression> METHOD_INVOCATION = Rules.<Expression>choice(
                    invocationOn(PRIMARY),
                    node(absent(), noItems(), METHOD_NAME, ARGUMENTS, MethodInvocation::new),
                    invocationOn(EXPRESSION_NAME),
                    invocationOn(SUPER),
                    invocationOn(QUALIFIED_SUPER))
            .named("MethodInvocation");

    private static final Parser<Expression> METHOD_REFERENCE = Rules.<Expression>choice(
                    referenceOn(PRIMARY, IDENTIFIER),
                    referenceOn(EXPRESSION_NAME, IDENTIFIER),
                    referenceOn(REFERENCE_TYPE, IDENTIFIER),
                    referenceOn(SUPER, IDENTIFIER),
                    referenceOn(QUALIFIED_SUPER, IDENTIFIER),
                    referenceOn(CLASS_TYPE, keywords("new")),
                    node(ARRAY_TYPE.followedBy("::"), noItems(), keywords("new"), MethodReference::new))
            .named("MethodReference");

    private static final Parser<DimensionSize> DIM_EXPR =
            seq(ANNOTATIONS, EXPRESSION.between("[", "]"), DimensionSize::new).named("DimExpr");
    private static final Parser<List<DimensionSize>> DIM_EXPRS = DIM_EXPR.some().named("DimExprs");
    private static final Parser<Expression> ARRAY_CREATION_WITH_INITIALIZER = choice(
            node(keyword("new").then(PRIMITIVE_TYPE), DIMS, ARRAY_INITIALIZER, InitializedArrayCreation::new),
            node(keyword("new").then(CLASS_OR_INTERFACE_TYPE), DIMS, ARRAY_INITIALIZER, InitializedArrayCreation::new));
    private static final Parser<Expression> ARRAY_CREATION_EXPRESSION = Rules.<Expression>choice(
                    node(keyword("new").then(PRIMITIVE_TYPE), DIM_EXPRS, OPTIONAL_DIMS, ArrayCreation::new),
                    node(keyword("new").then(CLASS_OR_INTERFACE_TYPE), DIM_EXPRS, OPTIONAL_DIMS, ArrayCreation::new),
                    ARRAY_CREATION_WITH_INITIALIZER)
            .named("ArrayCreationExpression");

    // The alternatives that can extend a Primary come first.
    private static final Parser<Expression> PRIMARY_NO_NEW_ARRAY = Rules.<Expression>choice(
                    CLASS_INSTANCE_CREATION_EXPRESSION,
                    FIELD_ACCESS,
                    ARRAY_ACCESS,
                    METHOD_INVOCATION,
                    METHOD_REFERENCE,
                    LITERAL,
                    CLASS_LITERAL,
                    node(keyword("this"), line -> new This(line, Optional.empty())),
                    node(present(TYPE_NAME.followedBy(".", keyword("this"))), This::new),
                    PARENTHESIZED)
            .named("PrimaryNoNewArray");

    private Primaries() {}

    private static Parser<Expression> invocationOn(Parser<? extends Qualifier> target) {
        return node(
                present(target.followedBy(".")), OPTIONAL_TYPE_ARGUMENTS, IDENTIFIER, ARGUMENTS, MethodInvocation::new);
    }

    private static Parser<Expression> referenceOn(Parser<? extends Qualifier> target, Parser<String> name) {
        return node(target.followedBy("::"), OPTIONAL_TYPE_ARGUMENTS, name, MethodReference::new);
    }
}
