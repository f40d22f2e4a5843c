package dev.thru.jmh.java;

import static dev.thru.Rules.choice;
import static dev.thru.Rules.lazy;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.jmh.java.Annotations.modifier;
import static dev.thru.jmh.java.Lexical.IDENTIFIER;
import static dev.thru.jmh.java.Lexical.operator;
import static dev.thru.jmh.java.Nodes.absent;
import static dev.thru.jmh.java.Nodes.node;
import static dev.thru.jmh.java.Nodes.present;
import static dev.thru.jmh.java.Types.ANNOTATIONS;
import static dev.thru.jmh.java.Types.OPTIONAL_DIMS;
import static dev.thru.jmh.java.Types.UNANN_TYPE;
import static dev.thru.jmh.java.Types.keywordType;

import dev.thru.Parser;
import dev.thru.Rules;
import dev.thru.jmh.java.Tree.ArrayInitializer;
import dev.thru.jmh.java.Tree.Declarator;
import dev.thru.jmh.java.Tree.Dimension;
import dev.thru.jmh.java.Tree.JavaType;
import dev.thru.jmh.java.Tree.LocalVariables;
import dev.thru.jmh.java.Tree.Modifier;
import dev.thru.jmh.java.Tree.Parameter;
import dev.thru.jmh.java.Tree.VariableInitializer;
import dev.thru.jmh.java.Tree.VariableName;
import java.util.List;

/** Variables and parameters (JLS 8.3, 8.4.1, 10.6 and 14.4), which expressions, statements and declarations all have. */
final class Variables {
    static final Parser<Modifier> VARIABLE_MODIFIER = modifier("final").named("VariableModifier");

    static final Parser<ArrayInitializer> ARRAY_INITIALIZER = node(
                    lazy(() -> Variables.VARIABLE_INITIALIZER).separatedBy(",").between("{", seq(opt(","), "}")),
                    ArrayInitializer::new)
            .named("ArrayInitializer");
    private static final Parser<VariableInitializer> VARIABLE_INITIALIZER = Rules.<VariableInitializer>choice(
                    lazy(() -> Expressions.EXPRESSION), ARRAY_INITIALIZER)
            .named("VariableInitializer");
    static final Parser<VariableName> VARIABLE_DECLARATOR_ID =
            seq(IDENTIFIER, OPTIONAL_DIMS, VariableName::new).named("VariableDeclaratorId");
    private static final Parser<Declarator> VARIABLE_DECLARATOR = node(
                    VARIABLE_DECLARATOR_ID,
                    operator("=").then(VARIABLE_INITIALIZER).optional(),
                    Declarator::new)
            .named("VariableDeclarator");
    static final Parser<List<Declarator>> VARIABLE_DECLARATOR_LIST =
            VARIABLE_DECLARATOR.someSeparatedBy(",").named("VariableDeclaratorList");

    private static final Parser<JavaType> LOCAL_VARIABLE_TYPE =
            Rules.<JavaType>choice(UNANN_TYPE, keywordType("var")).named("LocalVariableType");
    static final Parser<LocalVariables> LOCAL_VARIABLE_DECLARATION = node(
                    VARIABLE_MODIFIER.any(), LOCAL_VARIABLE_TYPE, VARIABLE_DECLARATOR_LIST, LocalVariables::new)
            .named("LocalVariableDeclaration");

    static final Parser<VariableName> PLAIN_VARIABLE = IDENTIFIER.map(name -> new VariableName(name, List.of()));
    static final Parser<Dimension> ELLIPSIS = ANNOTATIONS.followedBy("...").map(Dimension::new);
    static final Parser<Parameter> VARIABLE_ARITY_PARAMETER = node(
                    VARIABLE_MODIFIER.any(), UNANN_TYPE, present(ELLIPSIS), PLAIN_VARIABLE, Parameter::new)
            .named("VariableArityParameter");
    static final Parser<Parameter> FORMAL_PARAMETER = choice(
                    node(VARIABLE_MODIFIER.any(), UNANN_TYPE, absent(), VARIABLE_DECLARATOR_ID, Parameter::new),
                    VARIABLE_ARITY_PARAMETER)
            .named("FormalParameter");

    private Variables() {}
}
