package dev.thru.internal.tree;

import java.util.List;

/** The words that mean something in a text grammar. */
public final class ReservedWords {
    public static final List<String> CORE = List.of(
            "some", "any", "opt", "while", "to", "thru", "copy", "set", "skip", "end", "none", "not", "ahead", "and",
            "into", "quote", "if", "collect", "keep", "remove", "insert", "change", "fail", "break", "reject", "case");

    /** Not Red's, so a grammar that gives one of these names a meaning keeps it. */
    public static final List<String> EXTRA = List.of(
            "charset",
            "complement",
            "cut",
            "memo",
            "recover",
            "restore",
            "skipping",
            "token",
            "quiet",
            "operators",
            "recovering",
            "refuse",
            "error",
            "warning",
            "local",
            "skipping-between",
            "sized",
            "line-break");

    /** As {@link #EXTRA}. Rules are never printed with these, so a printed rule may have one as its name. */
    public static final List<String> READY_MADE = List.of(
            "keyword",
            "identifier",
            "integer",
            "decimal",
            "quoted",
            "line-comment",
            "block-comment",
            "nested-comment",
            "end-of-line",
            "next-line",
            "lines",
            "indented",
            "separated",
            "unsigned",
            "signed",
            "floating",
            "bits",
            "varint",
            "zigzag",
            "utf8");

    private ReservedWords() {}
}
