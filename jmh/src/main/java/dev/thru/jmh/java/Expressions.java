package dev.thru.jmh.java;

import static dev.thru.Rules.ahead;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.lazy;
import static dev.thru.Rules.literal;
import static dev.thru.jmh.java.Lexical.IDENTIFIER;
import static dev.thru.jmh.java.Lexical.keyword;
import static dev.thru.jmh.java.Lexical.operator;
import static dev.thru.jmh.java.Names.EXPRESSION_NAME;
import static dev.thru.jmh.java.Nodes.absent;
import static dev.thru.jmh.java.Nodes.noItems;
import static dev.thru.jmh.java.Nodes.node;
import static dev.thru.jmh.java.Primaries.ARRAY_ACCESS;
import static dev.thru.jmh.java.Primaries.FIELD_ACCESS;
import static dev.thru.jmh.java.Primaries.PARENTHESIZED;
import static dev.thru.jmh.java.Primaries.PRIMARY;
import static dev.thru.jmh.java.Types.ADDITIONAL_BOUND;
import static dev.thru.jmh.java.Types.PRIMITIVE_TYPE;
import static dev.thru.jmh.java.Types.REFERENCE_TYPE;
import static dev.thru.jmh.java.Types.UNANN_TYPE;
import static dev.thru.jmh.java.Types.keywordType;
import static dev.thru.jmh.java.Variables.PLAIN_VARIABLE;
import static dev.thru.jmh.java.Variables.VARIABLE_ARITY_PARAMETER;
import static dev.thru.jmh.java.Variables.VARIABLE_DECLARATOR_ID;
import static dev.thru.jmh.java.Variables.VARIABLE_MODIFIER;

import dev.thru.Parser;
import dev.thru.Rules;
import dev.thru.jmh.java.Tree.Assignment;
import dev.thru.jmh.java.Tree.Binary;
import dev.thru.jmh.java.Tree.Cast;
import dev.thru.jmh.java.Tree.Conditional;
import dev.thru.jmh.java.Tree.Expression;
import dev.thru.jmh.java.Tree.InferredParameter;
import dev.thru.jmh.java.Tree.JavaType;
import dev.thru.jmh.java.Tree.Lambda;
import dev.thru.jmh.java.Tree.LambdaBody;
import dev.thru.jmh.java.Tree.LambdaParameter;
import dev.thru.jmh.java.Tree.Parameter;
import dev.thru.jmh.java.Tree.PatternTest;
import dev.thru.jmh.java.Tree.Postfix;
import dev.thru.jmh.java.Tree.Prefix;
import dev.thru.jmh.java.Tree.SwitchExpression;
import dev.thru.jmh.java.Tree.TypeTest;
import java.util.List;

/** Operators, assignments and lambdas (JLS 15.14 to 15.28). */
final class Expressions {
    static final Parser<Expression> EXPRESSION = Rules.<Expression>choice(
                    lazy(() -> Expressions.LAMBDA_EXPRESSION), lazy(() -> Expressions.ASSIGNMENT_EXPRESSION))
            .named("Expression");

    private static final Parser<JavaType> LAMBDA_PARAMETER_TYPE =
            Rules.<JavaType>choice(UNANN_TYPE, keywordType("var")).named("LambdaParameterType");
    private static final Parser<LambdaParameter> LAMBDA_PARAMETER = Rules.<LambdaParameter>choice(
                    node(
                            VARIABLE_MODIFIER.any(),
                            LAMBDA_PARAMETER_TYPE,
                            absent(),
                            VARIABLE_DECLARATOR_ID,
                            Parameter::new),
                    VARIABLE_ARITY_PARAMETER)
            .named("LambdaParameter");
    private static final Parser<LambdaParameter> INFERRED_PARAMETER = node(IDENTIFIER, InferredParameter::new);
    private static final Parser<List<LambdaParameter>> LAMBDA_PARAMETER_LIST = choice(
                    LAMBDA_PARAMETER.someSeparatedBy(","), INFERRED_PARAMETER.someSeparatedBy(","))
            .named("LambdaParameterList");
    private static final Parser<List<LambdaParameter>> LAMBDA_PARAMETERS = choice(
                    LAMBDA_PARAMETER_LIST.orElse(List.of()).between("(", ")"), INFERRED_PARAMETER.map(List::of))
            .named("LambdaParameters");
    private static final Parser<LambdaBody> LAMBDA_BODY =
            Rules.<LambdaBody>choice(EXPRESSION, lazy(() -> Statements.BLOCK)).named("LambdaBody");
    private static final Parser<Lambda> LAMBDA_EXPRESSION =
            node(LAMBDA_PARAMETERS.followedBy("->"), LAMBDA_BODY, Lambda::new).named("LambdaExpression");

    static final Parser<Postfix> POST_INCREMENT_EXPRESSION = node(
                    lazy(() -> Expressions.POSTFIX_EXPRESSION), operator("++"), Postfix::new)
            .named("PostIncrementExpression");
    static final Parser<Postfix> POST_DECREMENT_EXPRESSION = node(
                    lazy(() -> Expressions.POSTFIX_EXPRESSION), operator("--"), Postfix::new)
            .named("PostDecrementExpression");
    private static final Parser<Expression> POSTFIX_EXPRESSION = Rules.<Expression>choice(
                    POST_INCREMENT_EXPRESSION, POST_DECREMENT_EXPRESSION, PRIMARY, EXPRESSION_NAME)
            .named("PostfixExpression");

    static final Parser<Expression> PRE_INCREMENT_EXPRESSION = prefix("++").named("PreIncrementExpression");
    static final Parser<Expression> PRE_DECREMENT_EXPRESSION = prefix("--").named("PreDecrementExpression");
    private static final Parser<Expression> UNARY_EXPRESSION = Rules.<Expression>choice(
                    PRE_INCREMENT_EXPRESSION,
                    PRE_DECREMENT_EXPRESSION,
                    prefix("+"),
                    prefix("-"),
                    lazy(() -> Expressions.UNARY_EXPRESSION_NOT_PLUS_MINUS))
            .named("UnaryExpression");

    private static final Parser<Expression> CAST_EXPRESSION = Rules.<Expression>choice(
                    node(PRIMITIVE_TYPE.between("(", ")"), noItems(), UNARY_EXPRESSION, Cast::new),
                    referenceCast(LAMBDA_EXPRESSION),
                    referenceCast(lazy(() -> Expressions.UNARY_EXPRESSION_NOT_PLUS_MINUS)))
            .named("CastExpression");
    private static final Parser<SwitchExpression> SWITCH_EXPRESSION = node(
                    keyword("switch").then(EXPRESSION.between("(", ")")),
                    lazy(() -> Statements.SWITCH_BLOCK),
                    SwitchExpression::new)
            .named("SwitchExpression");
    private static final Parser<Expression> UNARY_EXPRESSION_NOT_PLUS_MINUS = Rules.<Expression>choice(
                    CAST_EXPRESSION, POSTFIX_EXPRESSION, prefix("~"), prefix("!"), SWITCH_EXPRESSION)
            .named("UnaryExpressionNotPlusMinus");

    // The specification has a LocalVariableDeclaration here, and says in prose that it declares one bare name.
    private static final Parser<Parameter> TYPE_PATTERN = node(
                    VARIABLE_MODIFIER.any(), UNANN_TYPE, absent(), PLAIN_VARIABLE, Parameter::new)
            .named("TypePattern");

    private static final Parser<Expression> MULTIPLICATIVE_EXPRESSION = Rules.<Expression>recursive(self -> choice(
                    binary(self, "*", UNARY_EXPRESSION),
                    binary(self, "/", UNARY_EXPRESSION),
                    binary(self, "%", UNARY_EXPRESSION),
                    UNARY_EXPRESSION))
            .named("MultiplicativeExpression");
    private static final Parser<Expression> ADDITIVE_EXPRESSION = Rules.<Expression>recursive(self -> choice(
                    binary(self, "+", MULTIPLICATIVE_EXPRESSION),
                    binary(self, "-", MULTIPLICATIVE_EXPRESSION),
                    MULTIPLICATIVE_EXPRESSION))
            .named("AdditiveExpression");
    private static final Parser<Expression> SHIFT_EXPRESSION = Rules.<Expression>recursive(self -> choice(
                    binary(self, "<<", ADDITIVE_EXPRESSION),
                    binary(self, ">>", ADDITIVE_EXPRESSION),
                    binary(self, ">>>", ADDITIVE_EXPRESSION),
                    ADDITIVE_EXPRESSION))
            .named("ShiftExpression");
    private static final Parser<Expression> RELATIONAL_EXPRESSION = Rules.<Expression>recursive(self -> choice(
                    binary(self, "<", SHIFT_EXPRESSION),
                    binary(self, ">", SHIFT_EXPRESSION),
                    binary(self, "<=", SHIFT_EXPRESSION),
                    binary(self, ">=", SHIFT_EXPRESSION),
                    instanceofExpression(self),
                    SHIFT_EXPRESSION))
            .named("RelationalExpression");
    private static final Parser<Expression> EQUALITY_EXPRESSION = Rules.<Expression>recursive(self -> choice(
                    binary(self, "==", RELATIONAL_EXPRESSION),
                    binary(self, "!=", RELATIONAL_EXPRESSION),
                    RELATIONAL_EXPRESSION))
            .named("EqualityExpression");
    private static final Parser<Expression> AND_EXPRESSION = Rules.<Expression>recursive(
                    self -> choice(binary(self, "&", EQUALITY_EXPRESSION), EQUALITY_EXPRESSION))
            .named("AndExpression");
    private static final Parser<Expression> EXCLUSIVE_OR_EXPRESSION = Rules.<Expression>recursive(
                    self -> choice(binary(self, "^", AND_EXPRESSION), AND_EXPRESSION))
            .named("ExclusiveOrExpression");
    private static final Parser<Expression> INCLUSIVE_OR_EXPRESSION = Rules.<Expression>recursive(
                    self -> choice(binary(self, "|", EXCLUSIVE_OR_EXPRESSION), EXCLUSIVE_OR_EXPRESSION))
            .named("InclusiveOrExpression");
    private static final Parser<Expression> CONDITIONAL_AND_EXPRESSION = Rules.<Expression>recursive(
                    self -> choice(binary(self, "&&", INCLUSIVE_OR_EXPRESSION), INCLUSIVE_OR_EXPRESSION))
            .named("ConditionalAndExpression");
    private static final Parser<Expression> CONDITIONAL_OR_EXPRESSION = Rules.<Expression>recursive(
                    self -> choice(binary(self, "||", CONDITIONAL_AND_EXPRESSION), CONDITIONAL_AND_EXPRESSION))
            .named("ConditionalOrExpression");

    static final Parser<Expression> CONDITIONAL_EXPRESSION = Rules.<Expression>recursive(
                    self -> choice(conditional(LAMBDA_EXPRESSION), conditional(self), CONDITIONAL_OR_EXPRESSION))
            .named("ConditionalExpression");

    private static final Parser<String> ASSIGNMENT_OPERATOR = copy(choice(
                    operator("="), "*=", "/=", "%=", "+=", "-=", "<<=", ">>=", ">>>=", "&=", "^=", "|="))
            .named("AssignmentOperator");
    // Each alternative can match the start of another. The last is from JLS 15.8.5: a variable in parentheses is one.
    private static final Parser<Expression> LEFT_HAND_SIDE = Rules.<Expression>choice(
                    EXPRESSION_NAME.followedBy(ahead(ASSIGNMENT_OPERATOR)),
                    FIELD_ACCESS.followedBy(ahead(ASSIGNMENT_OPERATOR)),
                    ARRAY_ACCESS,
                    PARENTHESIZED)
            .named("LeftHandSide");
    static final Parser<Assignment> ASSIGNMENT = node(LEFT_HAND_SIDE, ASSIGNMENT_OPERATOR, EXPRESSION, Assignment::new)
            .named("Assignment");
    private static final Parser<Expression> ASSIGNMENT_EXPRESSION =
            Rules.<Expression>choice(ASSIGNMENT, CONDITIONAL_EXPRESSION).named("AssignmentExpression");

    private Expressions() {}

    private static Parser<Expression> prefix(String symbol) {
        return node(operator(symbol), lazy(() -> UNARY_EXPRESSION), Prefix::new);
    }

    private static Parser<Expression> referenceCast(Parser<? extends Expression> operand) {
        return node(literal("(").then(REFERENCE_TYPE), ADDITIONAL_BOUND.any().followedBy(")"), operand, Cast::new);
    }

    private static Parser<Expression> binary(Parser<Expression> left, String symbol, Parser<Expression> right) {
        return node(left, operator(symbol), right, Binary::new);
    }

    private static Parser<Expression> instanceofExpression(Parser<Expression> relationalExpression) {
        Parser<Expression> operand = relationalExpression.followedBy(keyword("instanceof"));
        return Rules.<Expression>choice(
                        node(operand, TYPE_PATTERN, PatternTest::new), node(operand, REFERENCE_TYPE, TypeTest::new))
                .named("InstanceofExpression");
    }

    private static Parser<Expression> conditional(Parser<? extends Expression> otherwise) {
        return node(CONDITIONAL_OR_EXPRESSION, EXPRESSION.between("?", ":"), otherwise, Conditional::new);
    }
}
