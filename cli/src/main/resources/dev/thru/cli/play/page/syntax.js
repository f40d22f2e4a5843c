// Colours for Rebol's notation. Only the server's reading of a text counts.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

/** @import { StringStream } from "@codemirror/language" */
/** @typedef {{braces: number, brackets: number, parens: number}} Nesting */

const KEYWORDS = new Set(
  `some any opt while to thru copy set skip end none not ahead and into quote if collect keep remove insert change fail
  break reject case charset complement cut memo recover restore skipping token quiet operators recovering refuse error
  warning local skipping-between sized line-break keyword identifier integer decimal quoted line-comment block-comment
  nested-comment end-of-line next-line lines indented separated unsigned signed floating bits varint zigzag utf8 |`.split(
    /\s+/,
  ),
);

/**
 * @param {StringStream} stream
 * @param {Nesting} open
 */
function bracedString(stream, open) {
  while (open.braces > 0 && !stream.eol()) {
    const char = stream.next();
    if (char === "^") {
      stream.next();
    } else if (char === "{" || char === "}") {
      open.braces += char === "{" ? 1 : -1;
    }
  }
  return "string";
}

/**
 * @param {StringStream} stream
 * @param {Nesting} open
 * @param {boolean} isGrammar
 */
function token(stream, open, isGrammar) {
  if (open.braces > 0) {
    return bracedString(stream, open);
  }
  if (stream.eatSpace()) {
    return null;
  }
  if (stream.match(/^;.*/)) {
    return "comment";
  }
  if (stream.match(/^#?\{/)) {
    open.braces = 1;
    return bracedString(stream, open);
  }
  if (stream.match(/^#?"(\^.|[^"])*"?/) || stream.match(/^<[a-z/!?][^>]*>/i)) {
    return "string";
  }
  if (stream.match(/^[[\]()]/)) {
    const char = stream.current();
    const kind = "[]".includes(char) ? "brackets" : "parens";
    open[kind] = Math.max(0, open[kind] + ("[(".includes(char) ? 1 : -1));
    return "bracket";
  }
  stream.next();
  stream.eatWhile(/[^\s[\](){";]/);
  const word = stream.current().toLowerCase();
  if (word.endsWith(":")) {
    return "labelName";
  }
  if (/^[-+$]?\d|^['%#]|!$/.test(word)) {
    return "number";
  }
  if (isGrammar && open.parens > 0) {
    return "meta";
  }
  return isGrammar && KEYWORDS.has(word) ? "keyword" : null;
}

/** @param {boolean} isGrammar */
function rebol(isGrammar) {
  return StreamLanguage.define({
    startState: () => ({ braces: 0, brackets: 0, parens: 0 }),
    token: (stream, open) => token(stream, open, isGrammar),
    indent: (open, next, context) => (open.brackets + open.parens - (/^[\])]/.test(next) ? 1 : 0)) * context.unit,
    languageData: { commentTokens: { line: ";" }, indentOnInput: /^\s*\]$/ },
  });
}

export const grammarSyntax = rebol(true);
export const blockSyntax = rebol(false);
export const hexSyntax = StreamLanguage.define({
  token(stream) {
    stream.match(/^(;.*|[^;]+)/);
    return stream.current().startsWith(";") ? "comment" : null;
  },
});

export const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: "syntax-keyword" },
    { tag: tags.string, class: "syntax-string" },
    { tag: tags.number, class: "syntax-number" },
    { tag: tags.labelName, class: "syntax-name" },
    { tag: tags.meta, class: "syntax-action" },
    { tag: [tags.comment, tags.bracket], class: "syntax-faint" },
  ]),
);
