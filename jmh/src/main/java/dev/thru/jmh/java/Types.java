package dev.thru.jmh.java;

import static dev.thru.Rules.choice;
import static dev.thru.Rules.lazy;
import static dev.thru.Rules.seq;
import static dev.thru.jmh.java.Lexical.TYPE_IDENTIFIER;
import static dev.thru.jmh.java.Lexical.keyword;
import static dev.thru.jmh.java.Lexical.keywords;
import static dev.thru.jmh.java.Lexical.operator;
import static dev.thru.jmh.java.Names.PACKAGE_OR_TYPE_NAME;
import static dev.thru.jmh.java.Nodes.absent;
import static dev.thru.jmh.java.Nodes.present;

import dev.thru.Parser;
import dev.thru.Rules;
import dev.thru.jmh.java.Tree.Annotation;
import dev.thru.jmh.java.Tree.ArrayType;
import dev.thru.jmh.java.Tree.ClassType;
import dev.thru.jmh.java.Tree.Dimension;
import dev.thru.jmh.java.Tree.JavaType;
import dev.thru.jmh.java.Tree.KeywordType;
import dev.thru.jmh.java.Tree.NamedType;
import dev.thru.jmh.java.Tree.TypeArgument;
import dev.thru.jmh.java.Tree.TypeParameter;
import dev.thru.jmh.java.Tree.Wildcard;
import dev.thru.jmh.java.Tree.WildcardBound;
import java.util.List;
import java.util.Optional;

/** Types (JLS 4 and 8.3). InterfaceType and TypeVariable are left out: ClassType matches all that they do. */
final class Types {
    static final Parser<List<Annotation>> ANNOTATIONS =
            lazy(() -> Annotations.ANNOTATION).any();

    static final Parser<String> NUMERIC_TYPE = choice(keywords("byte short int long char"), keywords("float double"))
            .named("NumericType");
    static final Parser<JavaType> PRIMITIVE_TYPE = Rules.<JavaType>choice(
                    seq(ANNOTATIONS, NUMERIC_TYPE, KeywordType::new),
                    seq(ANNOTATIONS, keywords("boolean"), KeywordType::new))
            .named("PrimitiveType");

    static final Parser<List<TypeArgument>> TYPE_ARGUMENTS = lazy(() -> Types.TYPE_ARGUMENT)
            .someSeparatedBy(",")
            .between("<", ">")
            .named("TypeArguments");
    static final Parser<List<TypeArgument>> OPTIONAL_TYPE_ARGUMENTS = TYPE_ARGUMENTS.orElse(List.of());

    static final Parser<JavaType> CLASS_OR_INTERFACE_TYPE =
            lazy(() -> Types.CLASS_TYPE).named("ClassOrInterfaceType");
    static final Parser<JavaType> CLASS_TYPE = Rules.<JavaType>choice(
                    memberType(CLASS_OR_INTERFACE_TYPE),
                    memberType(PACKAGE_OR_TYPE_NAME.map(NamedType::new)),
                    seq(absent(), ANNOTATIONS, TYPE_IDENTIFIER, OPTIONAL_TYPE_ARGUMENTS, ClassType::new))
            .named("ClassType");

    static final Parser<List<Dimension>> DIMS =
            ANNOTATIONS.followedBy("[", "]").map(Dimension::new).some().named("Dims");
    static final Parser<List<Dimension>> OPTIONAL_DIMS = DIMS.orElse(List.of());
    static final Parser<JavaType> ARRAY_TYPE = Rules.<JavaType>choice(
                    seq(PRIMITIVE_TYPE, DIMS, ArrayType::new), seq(CLASS_OR_INTERFACE_TYPE, DIMS, ArrayType::new))
            .named("ArrayType");
    static final Parser<JavaType> REFERENCE_TYPE =
            Rules.<JavaType>choice(ARRAY_TYPE, CLASS_OR_INTERFACE_TYPE).named("ReferenceType");

    private static final Parser<WildcardBound> WILDCARD_BOUNDS = choice(
                    seq(keywords("extends"), REFERENCE_TYPE, WildcardBound::new),
                    seq(keywords("super"), REFERENCE_TYPE, WildcardBound::new))
            .named("WildcardBounds");
    private static final Parser<Wildcard> WILDCARD = seq(
                    ANNOTATIONS.followedBy("?"), WILDCARD_BOUNDS.optional(), Wildcard::new)
            .named("Wildcard");
    private static final Parser<TypeArgument> TYPE_ARGUMENT =
            Rules.<TypeArgument>choice(REFERENCE_TYPE, WILDCARD).named("TypeArgument");

    static final Parser<JavaType> ADDITIONAL_BOUND =
            operator("&").then(CLASS_TYPE).named("AdditionalBound");
    private static final Parser<List<JavaType>> TYPE_BOUND = keyword("extends")
            .then(CLASS_OR_INTERFACE_TYPE.someSeparatedBy("&"))
            .named("TypeBound");
    private static final Parser<TypeParameter> TYPE_PARAMETER = seq(
                    ANNOTATIONS, TYPE_IDENTIFIER, TYPE_BOUND.orElse(List.of()), TypeParameter::new)
            .named("TypeParameter");
    static final Parser<List<TypeParameter>> TYPE_PARAMETERS =
            TYPE_PARAMETER.someSeparatedBy(",").between("<", ">").named("TypeParameters");

    static final Parser<JavaType> UNANN_PRIMITIVE_TYPE = Rules.<JavaType>choice(
                    NUMERIC_TYPE.map(Types::plainType), keywordType("boolean"))
            .named("UnannPrimitiveType");
    private static final Parser<JavaType> UNANN_CLASS_OR_INTERFACE_TYPE =
            lazy(() -> Types.UNANN_CLASS_TYPE).named("UnannClassOrInterfaceType");
    static final Parser<JavaType> UNANN_CLASS_TYPE = Rules.<JavaType>choice(
                    memberType(UNANN_CLASS_OR_INTERFACE_TYPE),
                    memberType(PACKAGE_OR_TYPE_NAME.map(NamedType::new)),
                    seq(
                            TYPE_IDENTIFIER,
                            OPTIONAL_TYPE_ARGUMENTS,
                            (name, arguments) -> new ClassType(Optional.empty(), List.of(), name, arguments)))
            .named("UnannClassType");
    private static final Parser<JavaType> UNANN_ARRAY_TYPE = Rules.<JavaType>choice(
                    seq(UNANN_PRIMITIVE_TYPE, DIMS, ArrayType::new),
                    seq(UNANN_CLASS_OR_INTERFACE_TYPE, DIMS, ArrayType::new))
            .named("UnannArrayType");
    private static final Parser<JavaType> UNANN_REFERENCE_TYPE = Rules.<JavaType>choice(
                    UNANN_ARRAY_TYPE, UNANN_CLASS_OR_INTERFACE_TYPE)
            .named("UnannReferenceType");
    static final Parser<JavaType> UNANN_TYPE =
            Rules.<JavaType>choice(UNANN_REFERENCE_TYPE, UNANN_PRIMITIVE_TYPE).named("UnannType");

    private Types() {}

    static Parser<JavaType> keywordType(String word) {
        return keyword(word).as(plainType(word));
    }

    private static JavaType plainType(String word) {
        return new KeywordType(List.of(), word);
    }

    private static Parser<JavaType> memberType(Parser<JavaType> outer) {
        return seq(
                present(outer.followedBy(".")), ANNOTATIONS, TYPE_IDENTIFIER, OPTIONAL_TYPE_ARGUMENTS, ClassType::new);
    }
}
