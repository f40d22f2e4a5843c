package dev.thru.jmh.java;

import static dev.thru.Rules.choice;
import static dev.thru.Rules.lazy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.jmh.java.Lexical.IDENTIFIER;
import static dev.thru.jmh.java.Lexical.keywords;
import static dev.thru.jmh.java.Lexical.operator;
import static dev.thru.jmh.java.Names.TYPE_NAME;
import static dev.thru.jmh.java.Nodes.node;

import dev.thru.Parser;
import dev.thru.Rules;
import dev.thru.jmh.java.Tree.Annotation;
import dev.thru.jmh.java.Tree.ElementValue;
import dev.thru.jmh.java.Tree.ElementValueArray;
import dev.thru.jmh.java.Tree.ElementValuePair;
import dev.thru.jmh.java.Tree.Keyword;
import dev.thru.jmh.java.Tree.Modifier;
import java.util.List;

/** Annotations (JLS 9.7), and the lists of modifiers that they stand in. */
final class Annotations {
    private static final Parser<ElementValue> ELEMENT_VALUE_ARRAY_INITIALIZER = lazy(() -> Annotations.ELEMENT_VALUE)
            .separatedBy(",")
            .between("{", seq(opt(","), "}"))
            .<ElementValue>map(ElementValueArray::new)
            .named("ElementValueArrayInitializer");
    static final Parser<ElementValue> ELEMENT_VALUE = Rules.<ElementValue>choice(
                    lazy(() -> Expressions.CONDITIONAL_EXPRESSION),
                    ELEMENT_VALUE_ARRAY_INITIALIZER,
                    lazy(() -> Annotations.ANNOTATION))
            .named("ElementValue");
    private static final Parser<ElementValuePair> ELEMENT_VALUE_PAIR = seq(
                    IDENTIFIER.followedBy(operator("=")), ELEMENT_VALUE, ElementValuePair::new)
            .named("ElementValuePair");

    private static final Parser<Annotation> NORMAL_ANNOTATION = node(
                    literal("@").then(TYPE_NAME),
                    ELEMENT_VALUE_PAIR.separatedBy(",").between("(", ")"),
                    Annotation::new)
            .named("NormalAnnotation");
    private static final Parser<Annotation> SINGLE_ELEMENT_ANNOTATION = node(
                    literal("@").then(TYPE_NAME),
                    ELEMENT_VALUE.between("(", ")"),
                    (line, type, value) -> new Annotation(line, type, List.of(new ElementValuePair("value", value))))
            .named("SingleElementAnnotation");
    private static final Parser<Annotation> MARKER_ANNOTATION = node(
                    literal("@").then(TYPE_NAME), (line, type) -> new Annotation(line, type, List.of()))
            .named("MarkerAnnotation");
    static final Parser<Annotation> ANNOTATION = choice(NORMAL_ANNOTATION, SINGLE_ELEMENT_ANNOTATION, MARKER_ANNOTATION)
            .named("Annotation");

    private Annotations() {}

    /** Matches an annotation or one of the words, which are separated by blanks. */
    static Parser<Modifier> modifier(String words) {
        return choice(ANNOTATION, keywords(words).map(Keyword::new));
    }
}
