package dev.thru.jmh.java;

import static dev.thru.Rules.ahead;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.lazy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.jmh.java.Expressions.ASSIGNMENT;
import static dev.thru.jmh.java.Expressions.CONDITIONAL_EXPRESSION;
import static dev.thru.jmh.java.Expressions.EXPRESSION;
import static dev.thru.jmh.java.Expressions.POST_DECREMENT_EXPRESSION;
import static dev.thru.jmh.java.Expressions.POST_INCREMENT_EXPRESSION;
import static dev.thru.jmh.java.Expressions.PRE_DECREMENT_EXPRESSION;
import static dev.thru.jmh.java.Expressions.PRE_INCREMENT_EXPRESSION;
import static dev.thru.jmh.java.Lexical.IDENTIFIER;
import static dev.thru.jmh.java.Lexical.keyword;
import static dev.thru.jmh.java.Names.EXPRESSION_NAME;
import static dev.thru.jmh.java.Nodes.absent;
import static dev.thru.jmh.java.Nodes.noItems;
import static dev.thru.jmh.java.Nodes.node;
import static dev.thru.jmh.java.Nodes.present;
import static dev.thru.jmh.java.Primaries.CLASS_INSTANCE_CREATION_EXPRESSION;
import static dev.thru.jmh.java.Primaries.FIELD_ACCESS;
import static dev.thru.jmh.java.Primaries.METHOD_INVOCATION;
import static dev.thru.jmh.java.Types.CLASS_TYPE;
import static dev.thru.jmh.java.Variables.LOCAL_VARIABLE_DECLARATION;
import static dev.thru.jmh.java.Variables.VARIABLE_DECLARATOR_ID;
import static dev.thru.jmh.java.Variables.VARIABLE_MODIFIER;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Rules;
import dev.thru.jmh.java.Tree.Assert;
import dev.thru.jmh.java.Tree.BasicFor;
import dev.thru.jmh.java.Tree.Block;
import dev.thru.jmh.java.Tree.Break;
import dev.thru.jmh.java.Tree.Catch;
import dev.thru.jmh.java.Tree.Continue;
import dev.thru.jmh.java.Tree.Do;
import dev.thru.jmh.java.Tree.Empty;
import dev.thru.jmh.java.Tree.EnhancedFor;
import dev.thru.jmh.java.Tree.Expression;
import dev.thru.jmh.java.Tree.ExpressionStatement;
import dev.thru.jmh.java.Tree.IfThen;
import dev.thru.jmh.java.Tree.IfThenElse;
import dev.thru.jmh.java.Tree.JavaType;
import dev.thru.jmh.java.Tree.Labeled;
import dev.thru.jmh.java.Tree.LocalVariables;
import dev.thru.jmh.java.Tree.Resource;
import dev.thru.jmh.java.Tree.Return;
import dev.thru.jmh.java.Tree.Statement;
import dev.thru.jmh.java.Tree.SwitchCase;
import dev.thru.jmh.java.Tree.SwitchGroup;
import dev.thru.jmh.java.Tree.SwitchLabel;
import dev.thru.jmh.java.Tree.SwitchRule;
import dev.thru.jmh.java.Tree.SwitchStatement;
import dev.thru.jmh.java.Tree.Synchronized;
import dev.thru.jmh.java.Tree.Throw;
import dev.thru.jmh.java.Tree.Try;
import dev.thru.jmh.java.Tree.TypeDeclaration;
import dev.thru.jmh.java.Tree.While;
import dev.thru.jmh.java.Tree.Yield;
import java.util.List;

/** Blocks and statements (JLS 14). */
final class Statements {
    private static final Parser<Statement> STATEMENT =
            lazy(() -> Statements.STATEMENT_ALTERNATIVES).named("Statement");
    private static final Parser<Statement> STATEMENT_NO_SHORT_IF =
            lazy(() -> Statements.NO_SHORT_IF_ALTERNATIVES).named("StatementNoShortIf");
    private static final Parser<Expression> IN_PARENTHESES = EXPRESSION.between("(", ")");

    private static final Parser<TypeDeclaration> LOCAL_CLASS_OR_INTERFACE_DECLARATION = Rules.<TypeDeclaration>choice(
                    lazy(() -> Declarations.CLASS_DECLARATION), lazy(() -> Declarations.NORMAL_INTERFACE_DECLARATION))
            .named("LocalClassOrInterfaceDeclaration");
    private static final Parser<LocalVariables> LOCAL_VARIABLE_DECLARATION_STATEMENT =
            LOCAL_VARIABLE_DECLARATION.followedBy(";").named("LocalVariableDeclarationStatement");
    private static final Parser<Statement> BLOCK_STATEMENT = Rules.<Statement>choice(
                    LOCAL_CLASS_OR_INTERFACE_DECLARATION, LOCAL_VARIABLE_DECLARATION_STATEMENT, STATEMENT)
            .named("BlockStatement");
    static final Parser<List<Statement>> BLOCK_STATEMENTS =
            BLOCK_STATEMENT.some().named("BlockStatements");
    static final Parser<Block> BLOCK = node(BLOCK_STATEMENTS.orElse(List.of()).between("{", "}"), Block::new)
            .named("Block");

    static final Parser<Empty> EMPTY_STATEMENT = node(literal(";"), Empty::new).named("EmptyStatement");

    private static final Parser<Statement> LABELED_STATEMENT =
            labeled(STATEMENT).named("LabeledStatement");
    private static final Parser<Statement> LABELED_STATEMENT_NO_SHORT_IF =
            labeled(STATEMENT_NO_SHORT_IF).named("LabeledStatementNoShortIf");

    // An alternative can match the start of a later one, as in a().new B().
    private static final Rule EXPRESSION_END = ahead(charset(";,)"));
    private static final Parser<Expression> STATEMENT_EXPRESSION = Rules.<Expression>choice(
                    ASSIGNMENT,
                    PRE_INCREMENT_EXPRESSION,
                    PRE_DECREMENT_EXPRESSION,
                    POST_INCREMENT_EXPRESSION.followedBy(EXPRESSION_END),
                    POST_DECREMENT_EXPRESSION.followedBy(EXPRESSION_END),
                    METHOD_INVOCATION.followedBy(EXPRESSION_END),
                    CLASS_INSTANCE_CREATION_EXPRESSION)
            .named("StatementExpression");
    private static final Parser<ExpressionStatement> EXPRESSION_STATEMENT =
            node(STATEMENT_EXPRESSION.followedBy(";"), ExpressionStatement::new).named("ExpressionStatement");

    private static final Parser<IfThen> IF_THEN_STATEMENT =
            node(keyword("if").then(IN_PARENTHESES), STATEMENT, IfThen::new).named("IfThenStatement");
    private static final Parser<Statement> IF_THEN_ELSE_STATEMENT =
            ifThenElse(STATEMENT).named("IfThenElseStatement");
    private static final Parser<Statement> IF_THEN_ELSE_STATEMENT_NO_SHORT_IF =
            ifThenElse(STATEMENT_NO_SHORT_IF).named("IfThenElseStatementNoShortIf");

    private static final Parser<Statement> ASSERT_STATEMENT = Rules.<Statement>choice(
                    node(EXPRESSION.between(keyword("assert"), ";"), absent(), Assert::new),
                    node(EXPRESSION.between(keyword("assert"), ":"), present(EXPRESSION.followedBy(";")), Assert::new))
            .named("AssertStatement");

    private static final Parser<Break> BREAK_STATEMENT = node(
                    IDENTIFIER.optional().between(keyword("break"), ";"), Break::new)
            .named("BreakStatement");
    private static final Parser<Yield> YIELD_STATEMENT =
            node(EXPRESSION.between(keyword("yield"), ";"), Yield::new).named("YieldStatement");
    private static final Parser<Continue> CONTINUE_STATEMENT = node(
                    IDENTIFIER.optional().between(keyword("continue"), ";"), Continue::new)
            .named("ContinueStatement");
    private static final Parser<Return> RETURN_STATEMENT = node(
                    EXPRESSION.optional().between(keyword("return"), ";"), Return::new)
            .named("ReturnStatement");
    private static final Parser<Throw> THROW_STATEMENT =
            node(EXPRESSION.between(keyword("throw"), ";"), Throw::new).named("ThrowStatement");
    private static final Parser<Synchronized> SYNCHRONIZED_STATEMENT = node(
                    keyword("synchronized").then(IN_PARENTHESES), BLOCK, Synchronized::new)
            .named("SynchronizedStatement");

    private static final Parser<Expression> CASE_CONSTANT = CONDITIONAL_EXPRESSION.named("CaseConstant");
    private static final Parser<SwitchLabel> SWITCH_LABEL = choice(
                    node(keyword("case").then(CASE_CONSTANT.someSeparatedBy(",")), SwitchLabel::new),
                    node(keyword("default"), line -> new SwitchLabel(line, List.of())))
            .named("SwitchLabel");
    private static final Parser<SwitchCase> SWITCH_RULE = Rules.<SwitchCase>choice(
                    node(
                            SWITCH_LABEL.followedBy("->"),
                            node(EXPRESSION.followedBy(";"), ExpressionStatement::new),
                            SwitchRule::new),
                    node(SWITCH_LABEL.followedBy("->"), BLOCK, SwitchRule::new),
                    node(SWITCH_LABEL.followedBy("->"), THROW_STATEMENT, SwitchRule::new))
            .named("SwitchRule");
    private static final Parser<List<SwitchLabel>> SWITCH_LABELS =
            SWITCH_LABEL.followedBy(":").some();
    private static final Parser<SwitchGroup> SWITCH_BLOCK_STATEMENT_GROUP =
            node(SWITCH_LABELS, BLOCK_STATEMENTS, SwitchGroup::new).named("SwitchBlockStatementGroup");
    private static final Parser<SwitchCase> SWITCH_GROUP_OR_LAST_LABELS =
            choice(SWITCH_BLOCK_STATEMENT_GROUP, node(SWITCH_LABELS, noItems(), SwitchGroup::new));
    static final Parser<List<SwitchCase>> SWITCH_BLOCK = choice(
                    SWITCH_RULE.some().between("{", "}"),
                    SWITCH_GROUP_OR_LAST_LABELS.any().between("{", "}"))
            .named("SwitchBlock");
    private static final Parser<SwitchStatement> SWITCH_STATEMENT = node(
                    keyword("switch").then(IN_PARENTHESES), SWITCH_BLOCK, SwitchStatement::new)
            .named("SwitchStatement");

    private static final Parser<Statement> WHILE_STATEMENT =
            whileLoop(STATEMENT).named("WhileStatement");
    private static final Parser<Statement> WHILE_STATEMENT_NO_SHORT_IF =
            whileLoop(STATEMENT_NO_SHORT_IF).named("WhileStatementNoShortIf");
    private static final Parser<Do> DO_STATEMENT = node(
                    keyword("do").then(STATEMENT), IN_PARENTHESES.between(keyword("while"), ";"), Do::new)
            .named("DoStatement");

    private static final Parser<List<Statement>> STATEMENT_EXPRESSION_LIST = Nodes.<Expression, Statement>node(
                    STATEMENT_EXPRESSION, ExpressionStatement::new)
            .someSeparatedBy(",")
            .named("StatementExpressionList");
    private static final Parser<List<Statement>> FOR_INIT = choice(
                    STATEMENT_EXPRESSION_LIST, LOCAL_VARIABLE_DECLARATION.map(List::<Statement>of))
            .named("ForInit");
    private static final Parser<List<Statement>> FOR_UPDATE = STATEMENT_EXPRESSION_LIST.named("ForUpdate");
    private static final Parser<Statement> BASIC_FOR_STATEMENT =
            basicFor(STATEMENT).named("BasicForStatement");
    private static final Parser<Statement> BASIC_FOR_STATEMENT_NO_SHORT_IF =
            basicFor(STATEMENT_NO_SHORT_IF).named("BasicForStatementNoShortIf");
    private static final Parser<Statement> ENHANCED_FOR_STATEMENT =
            enhancedFor(STATEMENT).named("EnhancedForStatement");
    private static final Parser<Statement> ENHANCED_FOR_STATEMENT_NO_SHORT_IF =
            enhancedFor(STATEMENT_NO_SHORT_IF).named("EnhancedForStatementNoShortIf");
    private static final Parser<Statement> FOR_STATEMENT =
            Rules.<Statement>choice(BASIC_FOR_STATEMENT, ENHANCED_FOR_STATEMENT).named("ForStatement");
    private static final Parser<Statement> FOR_STATEMENT_NO_SHORT_IF = Rules.<Statement>choice(
                    BASIC_FOR_STATEMENT_NO_SHORT_IF, ENHANCED_FOR_STATEMENT_NO_SHORT_IF)
            .named("ForStatementNoShortIf");

    private static final Parser<List<JavaType>> CATCH_TYPE =
            CLASS_TYPE.someSeparatedBy("|").named("CatchType");
    private static final Parser<Catch> CATCH_CLAUSE = node(
                    seq(keyword("catch"), "(").then(VARIABLE_MODIFIER.any()),
                    CATCH_TYPE,
                    VARIABLE_DECLARATOR_ID.followedBy(")"),
                    BLOCK,
                    Catch::new)
            .named("CatchClause");
    private static final Parser<List<Catch>> CATCHES = CATCH_CLAUSE.some().named("Catches");
    private static final Parser<Block> FINALLY = keyword("finally").then(BLOCK).named("Finally");
    private static final Parser<Expression> VARIABLE_ACCESS =
            Rules.<Expression>choice(FIELD_ACCESS, EXPRESSION_NAME).named("VariableAccess");
    private static final Parser<Resource> RESOURCE =
            Rules.<Resource>choice(LOCAL_VARIABLE_DECLARATION, VARIABLE_ACCESS).named("Resource");
    private static final Parser<List<Resource>> RESOURCE_SPECIFICATION =
            RESOURCE.someSeparatedBy(";").between("(", seq(opt(";"), ")")).named("ResourceSpecification");
    private static final Parser<Try> TRY_WITH_RESOURCES_STATEMENT = node(
                    keyword("try").then(RESOURCE_SPECIFICATION),
                    BLOCK,
                    CATCHES.orElse(List.of()),
                    FINALLY.optional(),
                    Try::new)
            .named("TryWithResourcesStatement");
    private static final Parser<Try> TRY_STATEMENT = choice(
                    node(keyword("try").then(noItems()), BLOCK, CATCHES.orElse(List.of()), present(FINALLY), Try::new),
                    node(keyword("try").then(noItems()), BLOCK, CATCHES, absent(), Try::new),
                    TRY_WITH_RESOURCES_STATEMENT)
            .named("TryStatement");

    private static final Parser<Statement> STATEMENT_WITHOUT_TRAILING_SUBSTATEMENT = Rules.<Statement>choice(
                    BLOCK,
                    EMPTY_STATEMENT,
                    EXPRESSION_STATEMENT,
                    ASSERT_STATEMENT,
                    SWITCH_STATEMENT,
                    DO_STATEMENT,
                    BREAK_STATEMENT,
                    CONTINUE_STATEMENT,
                    RETURN_STATEMENT,
                    SYNCHRONIZED_STATEMENT,
                    THROW_STATEMENT,
                    TRY_STATEMENT,
                    YIELD_STATEMENT)
            .named("StatementWithoutTrailingSubstatement");
    private static final Parser<Statement> STATEMENT_ALTERNATIVES = choice(
            STATEMENT_WITHOUT_TRAILING_SUBSTATEMENT,
            LABELED_STATEMENT,
            IF_THEN_ELSE_STATEMENT,
            IF_THEN_STATEMENT,
            WHILE_STATEMENT,
            FOR_STATEMENT);
    private static final Parser<Statement> NO_SHORT_IF_ALTERNATIVES = choice(
            STATEMENT_WITHOUT_TRAILING_SUBSTATEMENT,
            LABELED_STATEMENT_NO_SHORT_IF,
            IF_THEN_ELSE_STATEMENT_NO_SHORT_IF,
            WHILE_STATEMENT_NO_SHORT_IF,
            FOR_STATEMENT_NO_SHORT_IF);

    private Statements() {}

    private static Parser<Statement> labeled(Parser<Statement> body) {
        return node(IDENTIFIER.followedBy(":"), body, Labeled::new);
    }

    private static Parser<Statement> ifThenElse(Parser<Statement> otherwise) {
        return node(
                keyword("if").then(IN_PARENTHESES),
                STATEMENT_NO_SHORT_IF,
                keyword("else").then(otherwise),
                IfThenElse::new);
    }

    private static Parser<Statement> whileLoop(Parser<Statement> body) {
        return node(keyword("while").then(IN_PARENTHESES), body, While::new);
    }

    private static Parser<Statement> basicFor(Parser<Statement> body) {
        return node(
                seq(keyword("for"), "(").then(FOR_INIT.orElse(List.of())),
                EXPRESSION.optional().between(";", ";"),
                FOR_UPDATE.orElse(List.of()).followedBy(")"),
                body,
                BasicFor::new);
    }

    private static Parser<Statement> enhancedFor(Parser<Statement> body) {
        return node(
                seq(keyword("for"), "(").then(LOCAL_VARIABLE_DECLARATION),
                EXPRESSION.between(":", ")"),
                body,
                EnhancedFor::new);
    }
}
