package dev.thru.jmh.java;

import java.util.List;
import java.util.Optional;

/** The syntax tree of Java 17. A node's line is that of its first token. */
public final class Tree {
    private Tree() {}

    public record CompilationUnit(
            Optional<PackageDeclaration> packageDeclaration,
            List<ImportDeclaration> imports,
            List<Declaration> declarations) {}

    public record Name(Optional<Name> qualifier, String identifier) {}

    public sealed interface Modifier {}

    public record Keyword(String word) implements Modifier {}

    public sealed interface ElementValue {}

    public record Annotation(long line, Name type, List<ElementValuePair> elements) implements Modifier, ElementValue {}

    public record ElementValuePair(String name, ElementValue value) {}

    public record ElementValueArray(List<ElementValue> values) implements ElementValue {}

    public sealed interface TypeArgument {}

    public record Wildcard(List<Annotation> annotations, Optional<WildcardBound> bound) implements TypeArgument {}

    public record WildcardBound(String keyword, JavaType type) {}

    public sealed interface JavaType extends TypeArgument, Qualifier {}

    /** Also {@code void} and {@code var}. */
    public record KeywordType(List<Annotation> annotations, String keyword) implements JavaType {}

    public record ClassType(
            Optional<JavaType> outer, List<Annotation> annotations, String name, List<TypeArgument> arguments)
            implements JavaType {}

    /** A package or a type: syntax alone cannot tell. */
    public record NamedType(Name name) implements JavaType {}

    public record ArrayType(JavaType element, List<Dimension> dimensions) implements JavaType {}

    public record Dimension(List<Annotation> annotations) {}

    public record TypeParameter(List<Annotation> annotations, String name, List<JavaType> bounds) {}

    /** What stands before the dot or the double colon. */
    public sealed interface Qualifier {}

    public record Super(Optional<Name> type) implements Qualifier {}

    public sealed interface VariableInitializer {}

    public record ArrayInitializer(long line, List<VariableInitializer> elements) implements VariableInitializer {}

    public sealed interface LambdaBody {}

    public sealed interface Resource {}

    public sealed interface Expression extends ElementValue, Qualifier, VariableInitializer, LambdaBody, Resource {
        long line();
    }

    public enum LiteralKind {
        INTEGER,
        FLOATING_POINT,
        BOOLEAN,
        CHARACTER,
        STRING,
        TEXT_BLOCK,
        NULL
    }

    /** The text is as written, with its quotes and escapes. */
    public record Literal(long line, LiteralKind kind, String text) implements Expression {}

    public record ExpressionName(long line, Name name) implements Expression {}

    public record ClassLiteral(long line, JavaType type, List<Dimension> dimensions) implements Expression {}

    public record This(long line, Optional<Name> type) implements Expression {}

    public record Parenthesized(long line, Expression expression) implements Expression {}

    public record InstanceCreation(long line, Optional<Expression> outer, Instantiation instantiation)
            implements Expression {}

    public record Instantiation(
            List<TypeArgument> typeArguments,
            TypeToInstantiate type,
            List<Expression> arguments,
            Optional<List<Declaration>> body) {}

    /** A diamond is a list of arguments that is present and empty. */
    public record TypeToInstantiate(List<AnnotatedName> names, Optional<List<TypeArgument>> arguments) {}

    public record AnnotatedName(List<Annotation> annotations, String name) {}

    public record ArrayCreation(long line, JavaType element, List<DimensionSize> sizes, List<Dimension> dimensions)
            implements Expression {}

    public record InitializedArrayCreation(
            long line, JavaType element, List<Dimension> dimensions, ArrayInitializer initializer)
            implements Expression {}

    public record DimensionSize(List<Annotation> annotations, Expression size) {}

    public record FieldAccess(long line, Qualifier target, String name) implements Expression {}

    public record ArrayAccess(long line, Expression array, Expression index) implements Expression {}

    public record MethodInvocation(
            long line,
            Optional<Qualifier> target,
            List<TypeArgument> typeArguments,
            String name,
            List<Expression> arguments)
            implements Expression {}

    public record MethodReference(long line, Qualifier target, List<TypeArgument> typeArguments, String name)
            implements Expression {}

    public record Postfix(long line, Expression operand, String operator) implements Expression {}

    public record Prefix(long line, String operator, Expression operand) implements Expression {}

    public record Cast(long line, JavaType type, List<JavaType> additionalBounds, Expression operand)
            implements Expression {}

    public record Binary(long line, Expression left, String operator, Expression right) implements Expression {}

    public record TypeTest(long line, Expression operand, JavaType type) implements Expression {}

    public record PatternTest(long line, Expression operand, Parameter pattern) implements Expression {}

    public record Conditional(long line, Expression test, Expression then, Expression otherwise)
            implements Expression {}

    public record Assignment(long line, Expression target, String operator, Expression value) implements Expression {}

    public record Lambda(long line, List<LambdaParameter> parameters, LambdaBody body) implements Expression {}

    public sealed interface LambdaParameter {}

    public record InferredParameter(long line, String name) implements LambdaParameter {}

    public record SwitchExpression(long line, Expression selector, List<SwitchCase> cases) implements Expression {}

    public sealed interface SwitchCase {}

    public record SwitchRule(long line, SwitchLabel label, Statement body) implements SwitchCase {}

    public record SwitchGroup(long line, List<SwitchLabel> labels, List<Statement> statements) implements SwitchCase {}

    /** That of {@code default} has no constants. */
    public record SwitchLabel(long line, List<Expression> constants) {}

    public sealed interface Statement {
        long line();
    }

    public record Block(long line, List<Statement> statements) implements Statement, LambdaBody {}

    /** A semicolon on its own. */
    public record Empty(long line) implements Statement, Declaration {}

    public record LocalVariables(long line, List<Modifier> modifiers, JavaType type, List<Declarator> declarators)
            implements Statement, Resource {}

    public record Labeled(long line, String label, Statement statement) implements Statement {}

    public record ExpressionStatement(long line, Expression expression) implements Statement {}

    public record IfThen(long line, Expression test, Statement then) implements Statement {}

    public record IfThenElse(long line, Expression test, Statement then, Statement otherwise) implements Statement {}

    public record Assert(long line, Expression test, Optional<Expression> message) implements Statement {}

    public record SwitchStatement(long line, Expression selector, List<SwitchCase> cases) implements Statement {}

    public record While(long line, Expression test, Statement body) implements Statement {}

    public record Do(long line, Statement body, Expression test) implements Statement {}

    public record BasicFor(
            long line, List<Statement> init, Optional<Expression> test, List<Statement> update, Statement body)
            implements Statement {}

    public record EnhancedFor(long line, LocalVariables variable, Expression source, Statement body)
            implements Statement {}

    public record Break(long line, Optional<String> label) implements Statement {}

    public record Continue(long line, Optional<String> label) implements Statement {}

    public record Yield(long line, Expression value) implements Statement {}

    public record Return(long line, Optional<Expression> value) implements Statement {}

    public record Throw(long line, Expression exception) implements Statement {}

    public record Synchronized(long line, Expression lock, Block body) implements Statement {}

    public record Try(long line, List<Resource> resources, Block body, List<Catch> catches, Optional<Block> finalizer)
            implements Statement {}

    public record Catch(long line, List<Modifier> modifiers, List<JavaType> types, VariableName variable, Block body) {}

    public record ConstructorInvocation(
            long line,
            Optional<Expression> outer,
            List<TypeArgument> typeArguments,
            String keyword,
            List<Expression> arguments)
            implements Statement {}

    public sealed interface Declaration {
        long line();
    }

    public sealed interface TypeDeclaration extends Declaration, Statement {}

    public record PackageDeclaration(long line, List<Annotation> annotations, Name name) {}

    public record ImportDeclaration(long line, boolean isStatic, Name name, boolean onDemand) {}

    public record ModuleDeclaration(
            long line, List<Annotation> annotations, boolean open, Name name, List<ModuleDirective> directives)
            implements Declaration {}

    /** The targets are the names after {@code to} or {@code with}. */
    public record ModuleDirective(
            long line, String keyword, List<Keyword> modifiers, Name subject, List<Name> targets) {}

    public record ClassDeclaration(
            long line,
            List<Modifier> modifiers,
            String name,
            List<TypeParameter> typeParameters,
            Inheritance inheritance,
            List<Declaration> members)
            implements TypeDeclaration {}

    public record InterfaceDeclaration(
            long line,
            List<Modifier> modifiers,
            String name,
            List<TypeParameter> typeParameters,
            Inheritance inheritance,
            List<Declaration> members)
            implements TypeDeclaration {}

    public record Inheritance(Optional<JavaType> superclass, List<JavaType> interfaces, List<Name> permitted) {}

    public record EnumDeclaration(
            long line, List<Modifier> modifiers, String name, List<JavaType> interfaces, EnumBody body)
            implements TypeDeclaration {}

    public record EnumBody(List<EnumConstant> constants, List<Declaration> members) {}

    public record EnumConstant(
            long line,
            List<Annotation> annotations,
            String name,
            List<Expression> arguments,
            Optional<List<Declaration>> body) {}

    public record RecordDeclaration(
            long line,
            List<Modifier> modifiers,
            RecordSignature signature,
            List<JavaType> interfaces,
            List<Declaration> members)
            implements TypeDeclaration {}

    public record RecordSignature(String name, List<TypeParameter> typeParameters, List<Parameter> components) {}

    public record AnnotationInterfaceDeclaration(
            long line, List<Modifier> modifiers, String name, List<Declaration> members) implements TypeDeclaration {}

    public record AnnotationElement(
            long line,
            List<Modifier> modifiers,
            JavaType type,
            String name,
            List<Dimension> dimensions,
            Optional<ElementValue> defaultValue)
            implements Declaration {}

    public record FieldDeclaration(long line, List<Modifier> modifiers, JavaType type, List<Declarator> declarators)
            implements Declaration {}

    public record Declarator(long line, VariableName variable, Optional<VariableInitializer> initializer) {}

    public record VariableName(String name, List<Dimension> dimensions) {}

    public record MethodDeclaration(long line, List<Modifier> modifiers, MethodHeader header, Optional<Block> body)
            implements Declaration {}

    public record MethodHeader(
            List<TypeParameter> typeParameters,
            List<Annotation> annotations,
            JavaType result,
            MethodDeclarator declarator,
            List<JavaType> exceptions) {}

    public record MethodDeclarator(String name, Parameters parameters, List<Dimension> dimensions) {}

    public record Parameters(Optional<Receiver> receiver, List<Parameter> formals) {}

    public record Receiver(long line, List<Annotation> annotations, JavaType type, Optional<String> outer) {}

    /** The ellipsis is the last dimension of a parameter of variable arity. */
    public record Parameter(
            long line, List<Modifier> modifiers, JavaType type, Optional<Dimension> ellipsis, VariableName variable)
            implements LambdaParameter {}

    public record ConstructorDeclaration(
            long line,
            List<Modifier> modifiers,
            ConstructorDeclarator declarator,
            List<JavaType> exceptions,
            Block body)
            implements Declaration {}

    public record ConstructorDeclarator(List<TypeParameter> typeParameters, String name, Parameters parameters) {}

    public record CompactConstructor(long line, List<Modifier> modifiers, String name, Block body)
            implements Declaration {}

    public record Initializer(long line, boolean isStatic, Block body) implements Declaration {}
}
