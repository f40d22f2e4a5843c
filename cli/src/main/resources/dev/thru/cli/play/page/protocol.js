// The shapes of what the page and the server send each other. The Java side is in dev.thru.cli.play.run.

/**
 * @typedef {[from: number, to: number]} TextRange
 * @typedef {"grammar" | "input"} EditorName
 * @typedef {{mode: string, rule: string, matchCase: boolean}} Options
 * @typedef {Options & {grammar: string, input: string}} Work
 * @typedef {Work & {view: string}} RunRequest
 *
 * @typedef {object} Problem
 * @property {EditorName} editor
 * @property {TextRange | null} range none if it is in an included file, or nowhere
 * @property {string} place
 * @property {"error" | "warning"} severity
 * @property {string} message
 * @property {string} excerpt
 * @property {{message: string, range: TextRange | null}[]} notes
 * @property {Fix} [fix]
 *
 * @typedef {{description: string, range: TextRange, text: string}} Fix
 * @typedef {[depth: number, rule: string, read: TextRange]} TreeRow
 * @typedef {"enter" | "match" | "fail" | "hit" | "miss"} StepKind
 * @typedef {[kind: StepKind, depth: number, label: string, written: TextRange | null, read: TextRange]} Step
 *
 * @typedef {object} Outcome the parts of an answer so far
 * @property {[name: string, written: TextRange | null][]} [rules]
 * @property {{state: string, summary: string}} [status]
 * @property {Problem[]} [problems]
 * @property {Problem[]} [findings]
 * @property {{json: string, rebol: string, edited: string, repaired: boolean}} [result]
 * @property {string} [printed]
 * @property {string} [cases]
 * @property {{rows: TreeRow[], note: string}} [tree]
 * @property {{steps: Step[], note: string, complete: boolean}} [trace]
 * @property {{rows: [rule: string, reread: number, failures: number, calls: number][], note: string}} [profile]
 * @property {string} [diagram]
 * @property {string} [stopped] why the run did not get to its end
 *
 * @typedef {{name: string, text: string, hex?: string, problem: string}} NamedFile
 * @typedef {{version: string, options: Options, grammar?: NamedFile, input?: NamedFile}} Files
 */
export {};
