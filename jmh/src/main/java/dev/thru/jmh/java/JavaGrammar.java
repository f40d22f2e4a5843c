package dev.thru.jmh.java;

import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.not;
import static dev.thru.Rules.seq;
import static dev.thru.jmh.java.Declarations.CLASS_DECLARATION;
import static dev.thru.jmh.java.Declarations.INTERFACE_DECLARATION;
import static dev.thru.jmh.java.Lexical.COMMENT;
import static dev.thru.jmh.java.Lexical.WHITE_SPACE;
import static dev.thru.jmh.java.Lexical.keyword;
import static dev.thru.jmh.java.Lexical.keywords;
import static dev.thru.jmh.java.Names.MODULE_NAME;
import static dev.thru.jmh.java.Names.PACKAGE_NAME;
import static dev.thru.jmh.java.Names.TYPE_NAME;
import static dev.thru.jmh.java.Nodes.noItems;
import static dev.thru.jmh.java.Nodes.node;
import static dev.thru.jmh.java.Statements.EMPTY_STATEMENT;
import static dev.thru.jmh.java.Types.ANNOTATIONS;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Rules;
import dev.thru.jmh.java.Tree.CompilationUnit;
import dev.thru.jmh.java.Tree.Declaration;
import dev.thru.jmh.java.Tree.ImportDeclaration;
import dev.thru.jmh.java.Tree.Keyword;
import dev.thru.jmh.java.Tree.ModuleDeclaration;
import dev.thru.jmh.java.Tree.ModuleDirective;
import dev.thru.jmh.java.Tree.Name;
import dev.thru.jmh.java.Tree.PackageDeclaration;
import java.util.List;
import java.util.Optional;

/**
 * Java 17, as chapter 19 of the Java Language Specification has it. Alternatives are reordered, and look-aheads added,
 * only where ordered choice needs it. The grammar is not tuned, on purpose: it measures what the engine makes of one
 * that is written from a specification.
 *
 * <p>The classes build on one another in this order: Lexical, Names, Types, Annotations, Variables, Primaries,
 * Expressions, Statements, Declarations. Each refers to later ones only through {@code lazy}, so that their
 * initialisation has no cycle. This one has packages and modules (JLS 7).
 */
public final class JavaGrammar {
    private static final Parser<PackageDeclaration> PACKAGE_DECLARATION = node(
                    ANNOTATIONS, PACKAGE_NAME.between(keyword("package"), ";"), PackageDeclaration::new)
            .named("PackageDeclaration");

    private static final Rule IMPORT_STATIC = seq(keyword("import"), keyword("static"));
    private static final Rule ON_DEMAND = seq(".", "*", ";");
    private static final Parser<ImportDeclaration> SINGLE_TYPE_IMPORT_DECLARATION = node(
                    TYPE_NAME.between(keyword("import"), ";"),
                    (line, name) -> new ImportDeclaration(line, false, name, false))
            .named("SingleTypeImportDeclaration");
    // The next two take a PackageName, the dotted name that neither holds back nor restricts its last identifier.
    private static final Parser<ImportDeclaration> TYPE_IMPORT_ON_DEMAND_DECLARATION = node(
                    PACKAGE_NAME.between(keyword("import"), ON_DEMAND),
                    (line, name) -> new ImportDeclaration(line, false, name, true))
            .named("TypeImportOnDemandDeclaration");
    private static final Parser<ImportDeclaration> SINGLE_STATIC_IMPORT_DECLARATION = node(
                    PACKAGE_NAME.between(IMPORT_STATIC, ";"),
                    (line, name) -> new ImportDeclaration(line, true, name, false))
            .named("SingleStaticImportDeclaration");
    private static final Parser<ImportDeclaration> STATIC_IMPORT_ON_DEMAND_DECLARATION = node(
                    TYPE_NAME.between(IMPORT_STATIC, ON_DEMAND),
                    (line, name) -> new ImportDeclaration(line, true, name, true))
            .named("StaticImportOnDemandDeclaration");
    private static final Parser<ImportDeclaration> IMPORT_DECLARATION = choice(
                    SINGLE_TYPE_IMPORT_DECLARATION,
                    TYPE_IMPORT_ON_DEMAND_DECLARATION,
                    SINGLE_STATIC_IMPORT_DECLARATION,
                    STATIC_IMPORT_ON_DEMAND_DECLARATION)
            .named("ImportDeclaration");

    private static final Parser<Declaration> TOP_LEVEL_CLASS_OR_INTERFACE_DECLARATION = Rules.<Declaration>choice(
                    CLASS_DECLARATION, INTERFACE_DECLARATION, EMPTY_STATEMENT)
            .named("TopLevelClassOrInterfaceDeclaration");

    // A module may be called "transitive".
    private static final Parser<Keyword> REQUIRES_MODIFIER = keywords("transitive static")
            .followedBy(not(charset(";.")))
            .map(Keyword::new)
            .named("RequiresModifier");
    private static final Parser<List<Name>> TO_MODULES =
            keyword("to").then(MODULE_NAME.someSeparatedBy(",")).orElse(List.of());
    private static final Parser<ModuleDirective> MODULE_DIRECTIVE = choice(
                    node(
                            keywords("requires"),
                            REQUIRES_MODIFIER.any(),
                            MODULE_NAME.followedBy(";"),
                            noItems(),
                            ModuleDirective::new),
                    node(
                            keywords("exports"),
                            noItems(),
                            PACKAGE_NAME,
                            TO_MODULES.followedBy(";"),
                            ModuleDirective::new),
                    node(keywords("opens"), noItems(), PACKAGE_NAME, TO_MODULES.followedBy(";"), ModuleDirective::new),
                    node(keywords("uses"), noItems(), TYPE_NAME.followedBy(";"), noItems(), ModuleDirective::new),
                    node(
                            keywords("provides"),
                            noItems(),
                            TYPE_NAME,
                            TYPE_NAME.someSeparatedBy(",").between(keyword("with"), ";"),
                            ModuleDirective::new))
            .named("ModuleDirective");
    private static final Parser<ModuleDeclaration> MODULE_DECLARATION = node(
                    ANNOTATIONS,
                    keyword("open").as(true).orElse(false),
                    keyword("module").then(MODULE_NAME),
                    MODULE_DIRECTIVE.any().between("{", "}"),
                    ModuleDeclaration::new)
            .named("ModuleDeclaration");

    private static final Parser<CompilationUnit> ORDINARY_COMPILATION_UNIT = seq(
                    PACKAGE_DECLARATION.optional(),
                    IMPORT_DECLARATION.any(),
                    TOP_LEVEL_CLASS_OR_INTERFACE_DECLARATION.any(),
                    CompilationUnit::new)
            .named("OrdinaryCompilationUnit");
    private static final Parser<CompilationUnit> MODULAR_COMPILATION_UNIT = seq(
                    IMPORT_DECLARATION.any(),
                    MODULE_DECLARATION,
                    (imports, module) -> new CompilationUnit(Optional.empty(), imports, List.of(module)))
            .named("ModularCompilationUnit");

    public static final Parser<CompilationUnit> COMPILATION_UNIT = choice(
                    MODULAR_COMPILATION_UNIT, ORDINARY_COMPILATION_UNIT)
            .named("CompilationUnit")
            .skipping(WHITE_SPACE, COMMENT);

    private JavaGrammar() {}
}
