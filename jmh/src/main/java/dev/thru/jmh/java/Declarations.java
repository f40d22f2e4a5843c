package dev.thru.jmh.java;

import static dev.thru.Rules.ahead;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.lazy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.jmh.java.Annotations.ELEMENT_VALUE;
import static dev.thru.jmh.java.Annotations.modifier;
import static dev.thru.jmh.java.Lexical.IDENTIFIER;
import static dev.thru.jmh.java.Lexical.TYPE_IDENTIFIER;
import static dev.thru.jmh.java.Lexical.keyword;
import static dev.thru.jmh.java.Lexical.keywords;
import static dev.thru.jmh.java.Names.EXPRESSION_NAME;
import static dev.thru.jmh.java.Names.TYPE_NAME;
import static dev.thru.jmh.java.Nodes.absent;
import static dev.thru.jmh.java.Nodes.noItems;
import static dev.thru.jmh.java.Nodes.node;
import static dev.thru.jmh.java.Nodes.present;
import static dev.thru.jmh.java.Primaries.ARGUMENTS;
import static dev.thru.jmh.java.Primaries.PRIMARY;
import static dev.thru.jmh.java.Statements.BLOCK;
import static dev.thru.jmh.java.Statements.BLOCK_STATEMENTS;
import static dev.thru.jmh.java.Statements.EMPTY_STATEMENT;
import static dev.thru.jmh.java.Types.ANNOTATIONS;
import static dev.thru.jmh.java.Types.CLASS_TYPE;
import static dev.thru.jmh.java.Types.OPTIONAL_DIMS;
import static dev.thru.jmh.java.Types.OPTIONAL_TYPE_ARGUMENTS;
import static dev.thru.jmh.java.Types.TYPE_PARAMETERS;
import static dev.thru.jmh.java.Types.UNANN_TYPE;
import static dev.thru.jmh.java.Types.keywordType;
import static dev.thru.jmh.java.Variables.ELLIPSIS;
import static dev.thru.jmh.java.Variables.FORMAL_PARAMETER;
import static dev.thru.jmh.java.Variables.PLAIN_VARIABLE;
import static dev.thru.jmh.java.Variables.VARIABLE_DECLARATOR_LIST;

import dev.thru.Parser;
import dev.thru.Rules;
import dev.thru.jmh.java.Tree.AnnotationElement;
import dev.thru.jmh.java.Tree.AnnotationInterfaceDeclaration;
import dev.thru.jmh.java.Tree.Block;
import dev.thru.jmh.java.Tree.ClassDeclaration;
import dev.thru.jmh.java.Tree.CompactConstructor;
import dev.thru.jmh.java.Tree.ConstructorDeclaration;
import dev.thru.jmh.java.Tree.ConstructorDeclarator;
import dev.thru.jmh.java.Tree.ConstructorInvocation;
import dev.thru.jmh.java.Tree.Declaration;
import dev.thru.jmh.java.Tree.ElementValue;
import dev.thru.jmh.java.Tree.EnumBody;
import dev.thru.jmh.java.Tree.EnumConstant;
import dev.thru.jmh.java.Tree.EnumDeclaration;
import dev.thru.jmh.java.Tree.Expression;
import dev.thru.jmh.java.Tree.FieldDeclaration;
import dev.thru.jmh.java.Tree.Inheritance;
import dev.thru.jmh.java.Tree.Initializer;
import dev.thru.jmh.java.Tree.InterfaceDeclaration;
import dev.thru.jmh.java.Tree.JavaType;
import dev.thru.jmh.java.Tree.MethodDeclaration;
import dev.thru.jmh.java.Tree.MethodDeclarator;
import dev.thru.jmh.java.Tree.MethodHeader;
import dev.thru.jmh.java.Tree.Modifier;
import dev.thru.jmh.java.Tree.Name;
import dev.thru.jmh.java.Tree.Parameter;
import dev.thru.jmh.java.Tree.Parameters;
import dev.thru.jmh.java.Tree.Receiver;
import dev.thru.jmh.java.Tree.RecordDeclaration;
import dev.thru.jmh.java.Tree.RecordSignature;
import dev.thru.jmh.java.Tree.Statement;
import dev.thru.jmh.java.Tree.TypeDeclaration;
import dev.thru.jmh.java.Tree.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Classes and interfaces (JLS 8 and 9). */
final class Declarations {
    private static final Parser<List<TypeParameter>> OPTIONAL_TYPE_PARAMETERS = TYPE_PARAMETERS.orElse(List.of());

    static final Parser<TypeDeclaration> CLASS_DECLARATION = Rules.<TypeDeclaration>choice(
                    lazy(() -> Declarations.NORMAL_CLASS_DECLARATION),
                    lazy(() -> Declarations.ENUM_DECLARATION),
                    lazy(() -> Declarations.RECORD_DECLARATION))
            .named("ClassDeclaration");
    static final Parser<TypeDeclaration> INTERFACE_DECLARATION = Rules.<TypeDeclaration>choice(
                    lazy(() -> Declarations.NORMAL_INTERFACE_DECLARATION),
                    lazy(() -> Declarations.ANNOTATION_INTERFACE_DECLARATION))
            .named("InterfaceDeclaration");

    private static final Parser<Modifier> FIELD_MODIFIER =
            modifier("public protected private static final transient volatile").named("FieldModifier");
    private static final Parser<FieldDeclaration> FIELD_DECLARATION = node(
                    FIELD_MODIFIER.any(), UNANN_TYPE, VARIABLE_DECLARATOR_LIST.followedBy(";"), FieldDeclaration::new)
            .named("FieldDeclaration");

    private static final Parser<Receiver> RECEIVER_PARAMETER = node(
                    ANNOTATIONS,
                    UNANN_TYPE,
                    IDENTIFIER.followedBy(".").optional().followedBy(keyword("this")),
                    Receiver::new)
            .named("ReceiverParameter");
    private static final Parser<List<Parameter>> FORMAL_PARAMETER_LIST =
            FORMAL_PARAMETER.someSeparatedBy(",").named("FormalParameterList");
    // The specification asks for the comma even after a receiver on its own, which no compiler does.
    private static final Parser<Parameters> PARAMETERS = seq(
                    RECEIVER_PARAMETER.followedBy(choice(",", ahead(")"))).optional(),
                    FORMAL_PARAMETER_LIST.orElse(List.of()),
                    Parameters::new)
            .between("(", ")");
    private static final Parser<List<JavaType>> THROWS =
            keyword("throws").then(CLASS_TYPE.someSeparatedBy(",")).named("Throws");

    private static final Parser<Modifier> METHOD_MODIFIER = modifier(
                    "public protected private abstract static final synchronized native strictfp")
            .named("MethodModifier");
    private static final Parser<JavaType> RESULT =
            Rules.<JavaType>choice(UNANN_TYPE, keywordType("void")).named("Result");
    private static final Parser<MethodDeclarator> METHOD_DECLARATOR =
            seq(IDENTIFIER, PARAMETERS, OPTIONAL_DIMS, MethodDeclarator::new).named("MethodDeclarator");
    private static final Parser<MethodHeader> METHOD_HEADER = choice(
                    seq(noItems(), noItems(), RESULT, METHOD_DECLARATOR, THROWS.orElse(List.of()), MethodHeader::new),
                    seq(
                            TYPE_PARAMETERS,
                            ANNOTATIONS,
                            RESULT,
                            METHOD_DECLARATOR,
                            THROWS.orElse(List.of()),
                            MethodHeader::new))
            .named("MethodHeader");
    private static final Parser<Optional<Block>> METHOD_BODY = Rules.<Optional<Block>>choice(
                    present(BLOCK), literal(";").then(absent()))
            .named("MethodBody");
    private static final Parser<MethodDeclaration> METHOD_DECLARATION = node(
                    METHOD_MODIFIER.any(), METHOD_HEADER, METHOD_BODY, MethodDeclaration::new)
            .named("MethodDeclaration");

    private static final Parser<Initializer> INSTANCE_INITIALIZER =
            node(BLOCK, (line, body) -> new Initializer(line, false, body)).named("InstanceInitializer");
    private static final Parser<Initializer> STATIC_INITIALIZER = node(
                    keyword("static").then(BLOCK), (line, body) -> new Initializer(line, true, body))
            .named("StaticInitializer");

    private static final Parser<Modifier> CONSTRUCTOR_MODIFIER =
            modifier("public protected private").named("ConstructorModifier");
    private static final Parser<ConstructorDeclarator> CONSTRUCTOR_DECLARATOR = seq(
                    OPTIONAL_TYPE_PARAMETERS, TYPE_IDENTIFIER, PARAMETERS, ConstructorDeclarator::new)
            .named("ConstructorDeclarator");
    private static final Parser<Statement> EXPLICIT_CONSTRUCTOR_INVOCATION = Rules.<Statement>choice(
                    constructorInvocation(absent(), "this"),
                    constructorInvocation(absent(), "super"),
                    constructorInvocation(present(EXPRESSION_NAME.followedBy(".")), "super"),
                    constructorInvocation(present(PRIMARY.followedBy(".")), "super"))
            .named("ExplicitConstructorInvocation");
    // Statements may come before the invocation: javac 17's parser lets them, and later JDKs' sources have them.
    private static final Parser<Block> CONSTRUCTOR_BODY = node(
                    literal("{").then(BLOCK_STATEMENTS.orElse(List.of())),
                    EXPLICIT_CONSTRUCTOR_INVOCATION.optional(),
                    BLOCK_STATEMENTS.orElse(List.of()).followedBy("}"),
                    Declarations::constructorBody)
            .named("ConstructorBody");
    private static final Parser<ConstructorDeclaration> CONSTRUCTOR_DECLARATION = node(
                    CONSTRUCTOR_MODIFIER.any(),
                    CONSTRUCTOR_DECLARATOR,
                    THROWS.orElse(List.of()),
                    CONSTRUCTOR_BODY,
                    ConstructorDeclaration::new)
            .named("ConstructorDeclaration");

    private static final Parser<Declaration> CLASS_MEMBER_DECLARATION = Rules.<Declaration>choice(
                    FIELD_DECLARATION, METHOD_DECLARATION, CLASS_DECLARATION, INTERFACE_DECLARATION, EMPTY_STATEMENT)
            .named("ClassMemberDeclaration");
    private static final Parser<Declaration> CLASS_BODY_DECLARATION = Rules.<Declaration>choice(
                    CLASS_MEMBER_DECLARATION, INSTANCE_INITIALIZER, STATIC_INITIALIZER, CONSTRUCTOR_DECLARATION)
            .named("ClassBodyDeclaration");
    static final Parser<List<Declaration>> CLASS_BODY =
            CLASS_BODY_DECLARATION.any().between("{", "}").named("ClassBody");

    private static final Parser<Modifier> CLASS_MODIFIER = modifier(
                    "public protected private abstract static final sealed non-sealed strictfp")
            .named("ClassModifier");
    private static final Parser<List<JavaType>> INTERFACE_TYPE_LIST =
            CLASS_TYPE.someSeparatedBy(",").named("InterfaceTypeList");
    private static final Parser<JavaType> CLASS_EXTENDS =
            keyword("extends").then(CLASS_TYPE).named("ClassExtends");
    private static final Parser<List<JavaType>> CLASS_IMPLEMENTS =
            keyword("implements").then(INTERFACE_TYPE_LIST).named("ClassImplements");
    private static final Parser<List<Name>> CLASS_PERMITS =
            keyword("permits").then(TYPE_NAME.someSeparatedBy(",")).named("ClassPermits");
    private static final Parser<ClassDeclaration> NORMAL_CLASS_DECLARATION = node(
                    CLASS_MODIFIER.any(),
                    keyword("class").then(TYPE_IDENTIFIER),
                    OPTIONAL_TYPE_PARAMETERS,
                    seq(
                            CLASS_EXTENDS.optional(),
                            CLASS_IMPLEMENTS.orElse(List.of()),
                            CLASS_PERMITS.orElse(List.of()),
                            Inheritance::new),
                    CLASS_BODY,
                    ClassDeclaration::new)
            .named("NormalClassDeclaration");

    private static final Parser<EnumConstant> ENUM_CONSTANT = node(
                    ANNOTATIONS, IDENTIFIER, ARGUMENTS.orElse(List.of()), CLASS_BODY.optional(), EnumConstant::new)
            .named("EnumConstant");
    private static final Parser<List<Declaration>> ENUM_BODY_DECLARATIONS =
            literal(";").then(CLASS_BODY_DECLARATION.any()).named("EnumBodyDeclarations");
    private static final Parser<EnumBody> ENUM_BODY = seq(
                    ENUM_CONSTANT.separatedBy(",").followedBy(opt(",")),
                    ENUM_BODY_DECLARATIONS.orElse(List.of()),
                    EnumBody::new)
            .between("{", "}")
            .named("EnumBody");
    private static final Parser<EnumDeclaration> ENUM_DECLARATION = node(
                    CLASS_MODIFIER.any(),
                    keyword("enum").then(TYPE_IDENTIFIER),
                    CLASS_IMPLEMENTS.orElse(List.of()),
                    ENUM_BODY,
                    EnumDeclaration::new)
            .named("EnumDeclaration");

    private static final Parser<List<Modifier>> RECORD_COMPONENT_MODIFIERS = ANNOTATIONS.map(List::copyOf);
    private static final Parser<Parameter> VARIABLE_ARITY_RECORD_COMPONENT = node(
                    RECORD_COMPONENT_MODIFIERS, UNANN_TYPE, present(ELLIPSIS), PLAIN_VARIABLE, Parameter::new)
            .named("VariableArityRecordComponent");
    private static final Parser<Parameter> RECORD_COMPONENT = choice(
                    node(RECORD_COMPONENT_MODIFIERS, UNANN_TYPE, absent(), PLAIN_VARIABLE, Parameter::new),
                    VARIABLE_ARITY_RECORD_COMPONENT)
            .named("RecordComponent");
    private static final Parser<List<Parameter>> RECORD_HEADER =
            RECORD_COMPONENT.separatedBy(",").between("(", ")").named("RecordHeader");
    private static final Parser<CompactConstructor> COMPACT_CONSTRUCTOR_DECLARATION = node(
                    CONSTRUCTOR_MODIFIER.any(), TYPE_IDENTIFIER, CONSTRUCTOR_BODY, CompactConstructor::new)
            .named("CompactConstructorDeclaration");
    private static final Parser<Declaration> RECORD_BODY_DECLARATION = Rules.<Declaration>choice(
                    CLASS_BODY_DECLARATION, COMPACT_CONSTRUCTOR_DECLARATION)
            .named("RecordBodyDeclaration");
    private static final Parser<List<Declaration>> RECORD_BODY =
            RECORD_BODY_DECLARATION.any().between("{", "}").named("RecordBody");
    private static final Parser<RecordDeclaration> RECORD_DECLARATION = node(
                    CLASS_MODIFIER.any(),
                    seq(
                            keyword("record").then(TYPE_IDENTIFIER),
                            OPTIONAL_TYPE_PARAMETERS,
                            RECORD_HEADER,
                            RecordSignature::new),
                    CLASS_IMPLEMENTS.orElse(List.of()),
                    RECORD_BODY,
                    RecordDeclaration::new)
            .named("RecordDeclaration");

    private static final Parser<Modifier> CONSTANT_MODIFIER =
            modifier("public static final").named("ConstantModifier");
    private static final Parser<FieldDeclaration> CONSTANT_DECLARATION = node(
                    CONSTANT_MODIFIER.any(),
                    UNANN_TYPE,
                    VARIABLE_DECLARATOR_LIST.followedBy(";"),
                    FieldDeclaration::new)
            .named("ConstantDeclaration");
    private static final Parser<Modifier> INTERFACE_METHOD_MODIFIER =
            modifier("public private abstract default static strictfp").named("InterfaceMethodModifier");
    private static final Parser<MethodDeclaration> INTERFACE_METHOD_DECLARATION = node(
                    INTERFACE_METHOD_MODIFIER.any(), METHOD_HEADER, METHOD_BODY, MethodDeclaration::new)
            .named("InterfaceMethodDeclaration");
    private static final Parser<Declaration> INTERFACE_MEMBER_DECLARATION = Rules.<Declaration>choice(
                    CONSTANT_DECLARATION,
                    INTERFACE_METHOD_DECLARATION,
                    CLASS_DECLARATION,
                    INTERFACE_DECLARATION,
                    EMPTY_STATEMENT)
            .named("InterfaceMemberDeclaration");
    private static final Parser<List<Declaration>> INTERFACE_BODY =
            INTERFACE_MEMBER_DECLARATION.any().between("{", "}").named("InterfaceBody");

    private static final Parser<Modifier> INTERFACE_MODIFIER = modifier(
                    "public protected private abstract static sealed non-sealed strictfp")
            .named("InterfaceModifier");
    private static final Parser<List<JavaType>> INTERFACE_EXTENDS =
            keyword("extends").then(INTERFACE_TYPE_LIST).named("InterfaceExtends");
    private static final Parser<List<Name>> INTERFACE_PERMITS =
            keyword("permits").then(TYPE_NAME.someSeparatedBy(",")).named("InterfacePermits");
    static final Parser<InterfaceDeclaration> NORMAL_INTERFACE_DECLARATION = node(
                    INTERFACE_MODIFIER.any(),
                    keyword("interface").then(TYPE_IDENTIFIER),
                    OPTIONAL_TYPE_PARAMETERS,
                    seq(
                            Nodes.<JavaType>absent(),
                            INTERFACE_EXTENDS.orElse(List.of()),
                            INTERFACE_PERMITS.orElse(List.of()),
                            Inheritance::new),
                    INTERFACE_BODY,
                    InterfaceDeclaration::new)
            .named("NormalInterfaceDeclaration");

    private static final Parser<Modifier> ANNOTATION_INTERFACE_ELEMENT_MODIFIER =
            modifier("public abstract").named("AnnotationInterfaceElementModifier");
    private static final Parser<ElementValue> DEFAULT_VALUE =
            keyword("default").then(ELEMENT_VALUE).named("DefaultValue");
    private static final Parser<AnnotationElement> ANNOTATION_INTERFACE_ELEMENT_DECLARATION = node(
                    ANNOTATION_INTERFACE_ELEMENT_MODIFIER.any(),
                    UNANN_TYPE,
                    IDENTIFIER.followedBy("(", ")"),
                    OPTIONAL_DIMS,
                    DEFAULT_VALUE.optional().followedBy(";"),
                    AnnotationElement::new)
            .named("AnnotationInterfaceElementDeclaration");
    private static final Parser<Declaration> ANNOTATION_INTERFACE_MEMBER_DECLARATION = Rules.<Declaration>choice(
                    ANNOTATION_INTERFACE_ELEMENT_DECLARATION,
                    CONSTANT_DECLARATION,
                    CLASS_DECLARATION,
                    INTERFACE_DECLARATION,
                    EMPTY_STATEMENT)
            .named("AnnotationInterfaceMemberDeclaration");
    private static final Parser<List<Declaration>> ANNOTATION_INTERFACE_BODY =
            ANNOTATION_INTERFACE_MEMBER_DECLARATION.any().between("{", "}").named("AnnotationInterfaceBody");
    private static final Parser<AnnotationInterfaceDeclaration> ANNOTATION_INTERFACE_DECLARATION = node(
                    INTERFACE_MODIFIER.any(),
                    seq("@", keyword("interface")).then(TYPE_IDENTIFIER),
                    ANNOTATION_INTERFACE_BODY,
                    AnnotationInterfaceDeclaration::new)
            .named("AnnotationInterfaceDeclaration");

    private Declarations() {}

    private static Parser<Statement> constructorInvocation(Parser<Optional<Expression>> outer, String word) {
        return node(
                outer, OPTIONAL_TYPE_ARGUMENTS, keywords(word), ARGUMENTS.followedBy(";"), ConstructorInvocation::new);
    }

    private static Block constructorBody(
            long line, List<Statement> before, Optional<Statement> invocation, List<Statement> after) {
        List<Statement> statements = new ArrayList<>(before);
        invocation.ifPresent(statements::add);
        statements.addAll(after);
        return new Block(line, statements);
    }
}
