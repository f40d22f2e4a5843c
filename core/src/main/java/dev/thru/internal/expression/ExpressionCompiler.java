package dev.thru.internal.expression;

import dev.thru.internal.value.LazyValue;
import dev.thru.internal.value.WordNames;
import dev.thru.value.GetPath;
import dev.thru.value.GetWord;
import dev.thru.value.LitPath;
import dev.thru.value.LitWord;
import dev.thru.value.Paren;
import dev.thru.value.SetPath;
import dev.thru.value.SetWord;
import dev.thru.value.Word;
import dev.thru.value.WordPath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles one block of code. Every function's number of arguments is known, so mistakes show before it runs. */
public final class ExpressionCompiler {
    /** Compiling and running recurse, so this keeps them within a small stack. */
    static final int DEEPEST = 100;

    private final List<?> block;
    private final SymbolTable words;
    private int depth;
    private int index;

    /** Starts at {@code index}. */
    public ExpressionCompiler(List<?> block, int index, SymbolTable words) {
        this(block, words, 0);
        this.index = index;
    }

    private ExpressionCompiler(List<?> block, SymbolTable words, int depth) {
        this.block = block;
        this.words = words;
        this.depth = depth;
    }

    /** Returns the index after what has been read. */
    public int index() {
        return index;
    }

    /** Reads all the rest, whose value is that of its last expression. */
    public Expression all() {
        List<Expression> codes = rest();
        return codes.size() == 1 ? codes.get(0) : scope -> SpecialForms.last(codes, scope);
    }

    private List<Expression> rest() {
        List<Expression> codes = new ArrayList<>();
        while (index < block.size()) {
            codes.add(expression());
        }
        return codes;
    }

    /** Reads one expression. */
    public Expression expression() {
        if (++depth > DEEPEST) {
            throw new BlockPosition(block, index).error("the expression is nested more than " + DEEPEST + " deep");
        }
        Expression first = term();
        List<Expressions.Operation> operations = new ArrayList<>();
        while (operatorAt(index)) {
            BlockPosition site = new BlockPosition(block, index);
            String operator = WordNames.keyOf(block.get(index++));
            require(operator, site);
            operations.add(new Expressions.Operation(operator, term(), site));
        }
        depth--;
        return operations.isEmpty() ? first : new Expressions.Infix(first, operations);
    }

    private boolean operatorAt(int at) {
        return at < block.size() && block.get(at) instanceof Word word && Arithmetic.OPERATORS.contains(word.name());
    }

    private void require(String name, BlockPosition site) {
        if (index == block.size()) {
            throw site.error(name + " lacks an argument");
        }
    }

    Expression argument(String name) {
        require(name, new BlockPosition(block, index));
        return expression();
    }

    SpecialForms.Body body(String name) {
        int level = depth;
        if (index < block.size() && block.get(index) instanceof List<?> literal && !operatorAt(index + 1)) {
            index++;
            List<Expression> codes = new ExpressionCompiler(literal, words, level).contents(name);
            return scope -> codes;
        }
        Expression argument = argument(name);
        return scope -> {
            Object value = LazyValue.forceWithMarks(argument.run(scope));
            if (!(value instanceof List<?> given)) {
                return List.of(unused -> value);
            }
            scope.worked((1L + given.size()) * SeriesFunctions.ELEMENTS_IN_A_STEP);
            return new ExpressionCompiler(given, words, level).contents(name);
        };
    }

    private List<Expression> contents(String form) {
        if (!form.equals("compose")) {
            return rest();
        }
        List<Expression> parts = new ArrayList<>();
        for (Object item : block) {
            if (!(item instanceof Paren paren)) {
                parts.add(scope -> MutableBlock.deepCopy(item, scope));
            } else if (!paren.items().isEmpty()) {
                parts.add(new SpecialForms.Spliced(new ExpressionCompiler(paren.items(), words, depth).all()));
            }
        }
        return parts;
    }

    private Expression term() {
        BlockPosition site = new BlockPosition(block, index);
        Object value = block.get(index++);
        if (value instanceof Word word) {
            return callOrVariable(word.name(), site);
        } else if (value instanceof GetWord word) {
            return variable(word.name(), site);
        } else if (value instanceof SetWord word) {
            Expression assigned = argument(word.toString());
            if (!words.declare(word.name())) {
                throw site.error(word.name() + " is not a variable here");
            }
            return new Expressions.Assignment(new Expressions.Variable(WordNames.key(word.name())), assigned);
        } else if (value instanceof SetPath path) {
            return new Expressions.Assignment(path(path.items(), site), argument(path.toString()));
        } else if (value instanceof GetPath path) {
            return path(path.items(), site);
        } else if (value instanceof WordPath path) {
            boolean ofVariable = path.items().isEmpty()
                    || words.defines(WordNames.keyOf(path.items().get(0)));
            boolean ofFunction =
                    !ofVariable && isFunction(WordNames.keyOf(path.items().get(0)));
            return ofFunction || isFunction(WordNames.key(path.toString()))
                    ? call(path.toString(), site)
                    : path(path.items(), site);
        } else if (value instanceof Paren paren) {
            return new ExpressionCompiler(paren.items(), words, depth).all();
        }
        Object literal = unquoted(value);
        return scope -> MutableBlock.deepCopy(literal, scope);
    }

    /** Returns what a lit-word or lit-path stands for, and any other value as it is. */
    public static @Nullable Object unquoted(@Nullable Object value) {
        return value instanceof LitWord word
                ? new Word(word.name())
                : value instanceof LitPath path ? new WordPath(path.items()) : value;
    }

    private boolean isFunction(String key) {
        return words.function(key) != null || SpecialForms.NAMES.contains(key) || Builtins.function(key) != null;
    }

    private Expression callOrVariable(String name, BlockPosition site) {
        return words.defines(WordNames.key(name)) ? variable(name, site) : call(name, site);
    }

    private Expression variable(String name, BlockPosition site) {
        if (!words.defines(WordNames.key(name))) {
            throw site.error(Suggestions.undefined(name, words.names()));
        }
        return new Expressions.Variable(WordNames.key(name));
    }

    private Expression call(String name, BlockPosition site) {
        String key = WordNames.key(name);
        NativeFunction function = words.function(key);
        if (function == null && SpecialForms.NAMES.contains(key)) {
            return new Expressions.Located(name, SpecialForms.compile(key, this), site);
        }
        function = function == null ? Builtins.function(key) : function;
        if (function == null) {
            List<String> names = new ArrayList<>(words.names());
            names.addAll(Builtins.functionNames());
            boolean infix = Arithmetic.OPERATORS.contains(key);
            throw site.error(infix ? name + " lacks a value on its left" : Suggestions.undefined(name, names));
        }
        List<Expression> arguments = new ArrayList<>();
        while (arguments.size() < function.arity()) {
            require(name, site);
            arguments.add(expression());
        }
        return new Expressions.Located(name, new Expressions.Call(function, arguments), site);
    }

    private Expression path(List<?> items, BlockPosition site) {
        if (items.isEmpty() || !(items.get(0) instanceof Word head) || items.size() + depth > DEEPEST) {
            throw site.error("a path is a word and up to " + DEEPEST + " steps");
        }
        Expression path = variable(head.name(), site);
        for (Object step : items.subList(1, items.size())) {
            Expression selector = step instanceof GetWord word
                    ? variable(word.name(), site)
                    : step instanceof Paren paren
                            ? new ExpressionCompiler(paren.items(), words, depth + items.size()).all()
                            : scope -> step;
            path = new Expressions.Selection(path, selector);
        }
        return new Expressions.Located(new WordPath(items).toString(), path, site);
    }
}
