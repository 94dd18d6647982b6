// A REPL that types each line, over one `constraint-solve --session`.
//
//   line ::= let x = e | e
//   e    ::= fun x -> e | atom atom...
//   atom ::= x | 0 | 1 | ... | "text" | (e)

import { spawn } from "node:child_process";
import process from "node:process";
import { createInterface } from "node:readline";

/** @typedef {number | string | unknown[]} Type */
/** @typedef {{text: string, start: number, end: number}} Token */

const INT = ["int"], STRING = ["string"];
const BUILT_IN = [
  { def: "add", type: ["->", INT, ["->", INT, INT]] },
  { def: "length", type: ["->", STRING, INT] },
  { def: "pair", vars: ["a", "b"], type: ["->", "a", ["->", "b", ["*", "a", "b"]]] },
];
const NAME = /^(?!(let|fun)$)[\p{L}_]/u;

/**
 * The constraint of a line. Its spans are indices into the string as they stand.
 * @param {string} line
 */
function generate(line) {
  /** @type {Token[]} */
  const tokens = [...line.matchAll(/"[^"]*"|->|\d+|[\p{L}\d_]+|\S|$/gu)].map(
    ({ 0: text, index: start = 0 }) => ({ text, start, end: start + text.length }));
  let next = 0, variables = 0;
  const sees = (/** @type {RegExp} */ pattern) => pattern.test(tokens[next].text);
  const since = (/** @type {number} */ first) => [tokens[first].start, tokens[next - 1].end];

  /** @param {RegExp} pattern @param {string} wanted */
  function take(pattern, wanted) {
    if (!sees(pattern)) throw new SyntaxError(`expected ${wanted}`);
    return tokens[next++].text;
  }

  /**
   * ⟦term : expected⟧, as a block of its own.
   * @param {Type} expected
   * @returns {unknown[]}
   */
  function term(expected) {
    const first = next;
    let found = variables++;
    /** @type {unknown[]} */
    const block = [{ exists: [found] }];
    if (sees(/^fun$/)) {
      next++;
      const parameter = variables++;
      block.push({ exists: [parameter] }, { def: take(NAME, "a name"), type: parameter });
      take(/^->$/, "->");
      return [...block, term(found), { eq: [["->", parameter, found], expected], at: since(first) }];
    }
    block.push(atom(found));
    while (sees(NAME) || sees(/^[\d"(]/)) {
      const argument = variables++, result = variables++;
      block.push({ exists: [argument, result] });
      block.push({ eq: [found, ["->", argument, result]], at: since(first) }, atom(argument));
      found = result;
    }
    return [...block, { eq: [found, expected], at: since(first) }];
  }

  /** @param {Type} expected */
  function atom(expected) {
    const first = next;
    if (sees(NAME)) return { inst: tokens[next++].text, type: expected, at: since(first) };
    const token = take(/^(\d|".*"|\()/, "a term");
    if (token !== "(") return { eq: [token[0] === '"' ? STRING : INT, expected], at: since(first) };
    const inner = term(expected);
    take(/^\)$/, ")");
    return inner;
  }

  let name = "it";
  if (sees(/^let$/)) {
    next++;
    name = take(NAME, "a name");
    take(/^=$/, "=");
  }
  const own = variables++, where = term(own);
  take(/^$/, "the end of the line");
  return [{ let: [{ name, type: own }], vars: [own], where }];
}

async function main() {
  const solver = spawn("constraint-solve", ["--session"], { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface({ input: solver.stdout })[Symbol.asyncIterator]();

  /**
   * Sends a document, and prints its answer.
   * @param {string} text
   * @param {unknown[]} constraint
   */
  async function ask(text, constraint) {
    const sources = [{ name: "input", text, offsets: "utf-16" }];
    const document = { format: "prenex-constraints", version: 2, sources, constraint };
    solver.stdin.write(JSON.stringify(document) + "\n");
    const answer = JSON.parse((await answers.next()).value);
    if (answer.status !== "ok") process.stdout.write(answer.diagnostics);
    else for (const { name, type } of answer.bindings) console.log(`${name} : ${type}`);
  }

  await ask("", BUILT_IN);
  const output = process.stdin.isTTY ? process.stdout : undefined;
  const lines = createInterface({ input: process.stdin, output });
  lines.prompt();
  for await (const line of lines) {
    try {
      if (line.trim()) await ask(line, generate(line));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      console.log(`syntax error: ${error.message}`);
    }
    if (output) lines.prompt();
  }
  solver.stdin.end();
}

main();
