package dev.thru.dialect.internal.scriptdoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.dialect.internal.scriptdoc.FunctionSpec.Kind;
import dev.thru.dialect.internal.scriptdoc.FunctionSpec.Parameter;
import dev.thru.dialect.makedoc.Element;
import dev.thru.dialect.makedoc.Element.Close;
import dev.thru.dialect.makedoc.Element.Code;
import dev.thru.dialect.makedoc.Element.Define;
import dev.thru.dialect.makedoc.Element.Enclosure;
import dev.thru.dialect.makedoc.Element.Heading;
import dev.thru.dialect.makedoc.Element.Open;
import dev.thru.dialect.makedoc.Element.Para;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/** The elements that describe one function. */
public final class FunctionReference {
    private FunctionReference() {}

    public static List<Element> of(FunctionDefinition function) {
        List<Element> elements = new ArrayList<>();
        elements.add(new Heading(2, "[" + anchor(function.name()) + "] " + PlainProse.escaped(function.name())));
        if (!function.name().equals(function.original())) {
            elements.add(new Para("Another name for "
                    + PlainProse.link("#" + anchor(function.original()), function.original()) + "."));
            return elements;
        }
        FunctionSpec spec = function.spec();
        StringJoiner usage = new StringJoiner(" ").add(function.name());
        spec.parameters().stream()
                .filter(parameter -> parameter.kind() != Kind.RETURN)
                .forEach(parameter -> usage.add(parameter.name()));
        elements.add(new Code(usage.toString()));
        if (!spec.description().isEmpty()) {
            elements.add(new Para(PlainProse.escaped(spec.description())));
        }
        addParameters(spec.parameters(), elements);
        return elements;
    }

    /** A refinement's arguments are set in under it. */
    private static void addParameters(List<Parameter> parameters, List<Element> elements) {
        boolean afterRefinement = false;
        for (Parameter parameter : parameters) {
            String term = "<tt>" + PlainProse.escaped(parameter.name()) + "</tt>"
                    + (parameter.types().isEmpty() ? "" : " <i>" + PlainProse.escaped(parameter.types()) + "</i>");
            Element definition = new Define(term, PlainProse.escaped(parameter.description()));
            if (parameter.kind() == Kind.ARGUMENT && afterRefinement) {
                elements.addAll(List.of(new Open(Enclosure.INDENT, ""), definition, new Close(Enclosure.INDENT)));
            } else {
                elements.add(definition);
            }
            afterRefinement |= parameter.kind() == Kind.REFINEMENT;
        }
    }

    /** Spells all but ASCII letters, digits and hyphens in hex, so that {@code empty?} and {@code empty!} differ. */
    private static String anchor(String name) {
        StringBuilder anchor = new StringBuilder("fn-");
        for (byte b : name.getBytes(UTF_8)) {
            boolean plain = b == '-' || (b > 0 && Character.isLetterOrDigit(b));
            anchor.append(plain ? Character.toString(b) : "_" + HexFormat.of().toHexDigits(b));
        }
        return anchor.toString();
    }
}
