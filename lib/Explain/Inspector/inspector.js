"use strict";

/**
 * @typedef {number[]} Span  Bytes: start, end, and perhaps a source.
 * @typedef {{text: string, depth: number, item?: number, at?: Span, type?: string}} Line
 * @typedef {{id: number, into?: number, label?: string, kind?: string, rank?: number,
 *            args?: number[]}} Class  Without a rank it is generic; without a kind, constructed.
 * @typedef {{item: number, rank: number, leaves: boolean, events: string[], changes: Class[]}} Step
 * @typedef {{message: string, at: Span | null, notes: {message: string, at?: Span}[],
 *            slice: Span[], blame: {at: Span, percent: number}[]}} Mistake
 * @typedef {{start: number, end: number, element: HTMLElement}} Piece
 */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {{result: {errors: Mistake[]},
 *          run: {sources: {name: string, text: string}[], steps: Step[], lines: Line[]}}} */
const { result, run } = JSON.parse(byId("data").textContent || "");
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const sourceBytes = run.sources.map((source) => new TextEncoder().encode(source.text));
const decoder = new TextDecoder();

/**
 * All of the user's text gets into the page through textContent, here and in addShape.
 * @param {HTMLElement} parent @param {string} tag
 */
function add(parent, tag, className = "", text = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.className = className;
  child.textContent = text;
  return child;
}

/**
 * Rows go in groups, so that the browser lays out only the groups in view.
 * @param {string} pane @param {string} className @param {string} text
 */
function addRow(pane, className, text) {
  const last = /** @type {HTMLElement | null} */ (byId(pane).lastElementChild);
  const group = last && last.childElementCount < 100 ? last : add(byId(pane), "div", "rows");
  return add(group, "div", className, text);
}

/** @param {Element} parent @param {string} tag @param {Record<string, string | number>} attributes */
function addShape(parent, tag, attributes, text = "") {
  const child = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, String(value));
  child.textContent = text;
  return child;
}

/** @param {string} text @param {number} most */
const shortened = (text, most) => (text.length > most ? text.slice(0, most - 1) + "…" : text);

/** @param {Span} at */
function excerpt(at) {
  const text = decoder.decode((sourceBytes[at[2] || 0] || new Uint8Array()).subarray(at[0], at[1]));
  return shortened(text.replace(/\s+/g, " "), 32) || `[${at.join(", ")}]`;
}

// ---- Source and constraint ----

/** @type {Piece[][]} By source: its text, cut wherever a span starts or ends. */
const pieces = [];
/** @type {Map<number, {line: Line, rows: HTMLElement[]}>} By item; one with a block has two rows. */
const items = new Map();
/** @type {Map<Line, Line | undefined>} The line that each one is nested in. */
const parents = new Map();
/** @type {Line[]} By depth. */
const latest = [];
for (const line of run.lines) {
  parents.set(line, latest[line.depth - 1]);
  latest[line.depth] = line;
}

const stepped = new Set(run.steps.map((step) => step.item));
/** @param {Line | undefined} line */
const isStepped = (line) => !!line && line.item !== undefined && stepped.has(line.item);
/** @param {Line | undefined} line */
const isCase = (line) => !!line && line.text.startsWith("case ");
/** @type {Set<Line | undefined>} The lines of the branches that their case never takes. */
const untaken = new Set();
for (const [line, parent] of parents) {
  if (untaken.has(parent) || (isCase(parent) && isStepped(parent) && !isStepped(line))) untaken.add(line);
}
const spanned = run.lines.filter((line) => line.at && !untaken.has(line));

/** @param {Span | null | undefined} at */
const piecesIn = (at) =>
  !at ? [] : (pieces[at[2] || 0] || []).filter((p) => at[0] <= p.start && p.end <= at[1]).map((p) => p.element);

/** @param {Span | undefined} inner @param {Span | undefined} outer */
const isWithin = (inner, outer) =>
  !!inner && !!outer && (inner[2] || 0) === (outer[2] || 0) && outer[0] <= inner[0] && inner[1] <= outer[1];

/** @param {Line} line */
const rowsOf = (line) => (items.get(line.item === undefined ? -1 : line.item) || { rows: [] }).rows;

/** @param {Step | undefined} step */
function lineOfStep(step) {
  const entry = step && items.get(step.item);
  return entry && entry.line;
}

/**
 * The step after a choice runs the first item of the branch, or leaves it.
 * @param {number} index
 */
function branchChosenBy(index) {
  const [line, next] = [lineOfStep(run.steps[index]), lineOfStep(run.steps[index + 1])];
  if (!isCase(line) || !next) return undefined;
  return [next, parents.get(next)].find((each) => each && parents.get(each) === line);
}

/**
 * Gives a class to these elements and to no others.
 * @param {string} name @param {HTMLElement[]} elements
 */
function highlight(name, elements) {
  for (const element of document.querySelectorAll("." + name)) element.classList.remove(name);
  for (const element of elements) element.classList.add(name);
}

/** @param {Line | undefined} line */
function point(line) {
  const at = line && line.at;
  const inside = spanned.filter((each) => isWithin(each.at, at)).flatMap(rowsOf);
  highlight("pointed", line ? [...rowsOf(line), ...inside, ...piecesIn(at)] : []);
  if (line) byId("type").textContent = (at ? excerpt(at) : line.text) + (line.type ? " : " + line.type : "");
}

/** @param {HTMLElement} element @param {() => Line | undefined} lineOf */
function link(element, lineOf) {
  element.classList.add("linked");
  element.onmouseenter = () => point(lineOf());
  element.onmouseleave = () => point(undefined);
  element.onclick = () => {
    const line = lineOf();
    const isBranch = line && isCase(parents.get(line));
    const index = run.steps.findIndex((step, i) => line && (isBranch ? branchChosenBy(i) === line : step.item === line.item));
    if (index >= 0) goTo(index + 1);
  };
}

/**
 * The smallest item around a span.
 * @param {Span} at
 */
function innermost(at) {
  /** @param {Line} line */
  const size = (line) => (line.at ? line.at[1] - line.at[0] : 0) + (line.type ? 0 : 0.5);
  return spanned.filter((line) => isWithin(at, line.at)).sort((a, b) => size(a) - size(b))[0];
}

function showSources() {
  const spans = [...spanned.map((line) => line.at), ...result.errors.map((error) => error.at)];
  sourceBytes.forEach((bytes, index) => {
    const cuts = new Set([bytes.length]);
    for (const at of spans) if (at && (at[2] || 0) === index) cuts.add(at[0]).add(at[1]);
    bytes.forEach((byte, offset) => byte === 10 && cuts.add(offset + 1));
    addRow("source", "row file", run.sources[index].name);
    pieces[index] = [];
    let [start, number, row] = [0, 0, byId("source")];
    for (const end of [...cuts].filter((cut) => cut > 0 && cut <= bytes.length).sort((a, b) => a - b)) {
      if (start === 0 || bytes[start - 1] === 10) {
        row = addRow("source", "row", "");
        row.dataset.line = String(++number);
      }
      const at = [start, end, index];
      const element = add(row, "span", "", decoder.decode(bytes.subarray(start, end)).replace(/\r?\n/, ""));
      link(element, () => innermost(at));
      pieces[index].push({ start, end, element });
      start = end;
    }
  });
  if (!run.sources.some((source) => source.text)) add(byId("source"), "div", "file", "This document has no source text.");
}

function showConstraint() {
  for (const line of run.lines) {
    const row = addRow("constraint", "row", "  ".repeat(Math.min(line.depth, 30)) + line.text);
    row.classList.toggle("untaken", untaken.has(line));
    if (line.item === undefined) continue;
    const entry = items.get(line.item) || { line, rows: [] };
    items.set(line.item, entry);
    entry.rows.push(row);
    link(row, () => entry.line);
  }
}

// ---- Errors ----

/** @param {Mistake} error */
function selectError(error) {
  const sliced = spanned.filter((line) => error.slice.some((at) => isWithin(at, line.at) && isWithin(line.at, at)));
  highlight("slice", [...error.slice.flatMap(piecesIn), ...sliced.filter((line) => rowsOf(line).length === 1).flatMap(rowsOf)]);
  highlight("blamed", piecesIn(error.blame.length ? error.blame[0].at : error.at));
  const failing = run.steps.map((step, index) => ({ step, index })).filter(({ step }) => step.events.includes("error " + error.message));
  const here = failing.find(({ step }) => {
    const entry = items.get(step.item);
    return entry && isWithin(entry.line.at, error.at || undefined);
  });
  if (failing.length) goTo((here || failing[0]).index + 1);
}

function showErrors() {
  const count = result.errors.length;
  byId("verdict").textContent = count ? `${count} error${count > 1 ? "s" : ""}` : "satisfiable";
  byId("verdict").classList.toggle("bad", count > 0);
  for (const error of result.errors) {
    const card = add(byId("errors"), "div");
    add(card, "button", "error", error.message).onclick = () => selectError(error);
    for (const note of error.notes) add(card, "p", "", note.message + (note.at ? ": " + excerpt(note.at) : ""));
    for (const suspect of error.blame.slice(0, 3)) {
      add(card, "button", "code suspect", `${suspect.percent}% ${excerpt(suspect.at)}`).onclick = () => {
        selectError(error);
        highlight("blamed", piecesIn(suspect.at));
      };
    }
  }
}

// ---- The solver's state ----

/** @type {Map<number, Class>} */
const classes = new Map();
/** @type {(Class | undefined)[][]} For each step taken, what its changes replaced. */
const replaced = [];

/** @param {number} id @returns {Class} */
function rootOf(id) {
  let found = classes.get(id) || { id };
  while (found.into !== undefined) found = classes.get(found.into) || { id };
  return found;
}

const mostChips = 40;

/** @param {number} top */
function showPools(top) {
  const live = [...classes.values()].filter((each) => each.rank);
  byId("pools").replaceChildren();
  for (let rank = top; rank >= Math.max(1, top - 11); rank--) {
    const members = live.filter((each) => each.rank === rank);
    const variables = members.filter((each) => each.kind).slice(-mostChips);
    const pool = add(byId("pools"), "div", "pool");
    add(pool, "b", "", `rank ${rank}`);
    for (const each of variables) add(pool, "span", `chip code ${each.kind}`, each.label);
    const others = members.length - variables.length;
    if (others || !members.length) add(pool, "span", "file", others ? `+ ${others} other` : "empty");
  }
}

/**
 * Lists the cases that have been put off, and not taken up again, in this many steps.
 * @param {number} count
 */
function showWaiting(count) {
  /** @type {Map<number, Step>} */
  const waiting = new Map();
  for (const step of run.steps.slice(0, count)) {
    if (step.events.some((text) => text.startsWith("wait "))) waiting.set(step.item, step);
    else waiting.delete(step.item);
  }
  if (!waiting.size) return;
  const pool = add(byId("pools"), "div", "pool");
  add(pool, "b", "", "waiting");
  for (const line of [...waiting.values()].slice(-mostChips).map(lineOfStep)) {
    if (line) add(pool, "span", "chip code waiting", line.at ? excerpt(line.at) : line.text.replace(/ of \($/, ""));
  }
}

/**
 * Draws the changed classes in rows, each above its arguments.
 * @param {Class[]} changes
 */
function draw(changes) {
  const [most, perRow, width, height] = [36, 6, 68, 62];
  const changed = new Set(changes.map((each) => rootOf(each.id)).slice(0, most));
  /** @param {Class} each */
  const below = (each) => (each.args || []).map(rootOf);
  const inner = new Set([...changed].flatMap(below));
  /** @type {Map<Class, {x: number, y: number}>} */
  const places = new Map();
  let rows = 0;
  for (const starts of [[...changed].filter((each) => !inner.has(each)), [...changed]]) {
    for (let level = starts; places.size < most; level = level.flatMap(below)) {
      level = [...new Set(level)].filter((each) => !places.has(each)).slice(0, most - places.size);
      if (!level.length) break;
      const indent = (perRow - Math.min(level.length, perRow)) / 2;
      level.forEach((each, i) =>
        places.set(each, { x: (indent + (i % perRow) + 0.5) * width, y: (rows + Math.floor(i / perRow)) * height + 22 }));
      rows += Math.ceil(level.length / perRow);
    }
  }

  const drawing = byId("drawing");
  drawing.replaceChildren();
  drawing.setAttribute("viewBox", `0 0 ${perRow * width} ${Math.max(rows, 1) * height}`);
  for (const [each, from] of places) {
    below(each).forEach((argument, i, all) => {
      const to = places.get(argument);
      const x = from.x + ((i + 0.5) / all.length - 0.5) * 40;
      if (to) addShape(drawing, "path", { d: `M${x} ${from.y + 17} C${x} ${from.y + 40} ${to.x} ${to.y - 40} ${to.x} ${to.y - 17}` });
    });
  }
  for (const [each, { x, y }] of places) {
    const state = each.rank === undefined ? "generic" : each.rank ? `rank ${each.rank}` : "ground";
    const group = addShape(drawing, "g", { class: `${changed.has(each) ? "changed" : ""} ${each.kind || ""} ${each.rank === undefined ? state : ""}` });
    addShape(group, "title", {}, each.label);
    addShape(group, "rect", { x: x - 29, y: y - 17, width: 58, height: 34, rx: each.kind ? 17 : 4 });
    addShape(group, "text", { x, y: y - 1 }, shortened(each.label || "", 7));
    addShape(group, "text", { x, y: y + 11, class: "rank" }, state);
  }
}

/**
 * Shows the state after this many steps.
 * @param {number} wanted
 */
function goTo(wanted) {
  const count = Math.max(0, Math.min(wanted, run.steps.length));
  while (replaced.length < count) {
    const { changes } = run.steps[replaced.length];
    replaced.push(changes.map((each) => classes.get(each.id)));
    for (const each of changes) classes.set(each.id, each);
  }
  while (replaced.length > count) {
    const before = replaced.pop() || [];
    run.steps[replaced.length].changes.forEach(({ id }, i) => {
      const was = before[i];
      if (was) classes.set(id, was);
      else classes.delete(id);
    });
  }

  const step = run.steps[count - 1] || { item: -1, rank: 1, leaves: false, events: ["Press → to begin."], changes: [] };
  const entry = items.get(step.item);
  const row = entry ? entry.rows.slice(step.leaves ? -1 : 0).slice(0, 1) : [];
  const source = piecesIn(entry && entry.line.at);
  const branch = branchChosenBy(count - 1);
  highlight("current", [...row, ...source, ...(branch ? rowsOf(branch).slice(0, 1) : [])]);
  for (const element of [...row, ...source.slice(0, 1)]) element.scrollIntoView({ block: "nearest" });
  byId("constraint").scrollLeft = 0;
  if (entry && entry.line.at && entry.line.type) byId("type").textContent = `${excerpt(entry.line.at)} : ${entry.line.type}`;
  slider.value = String(count);
  byId("position").textContent = `step ${count} of ${run.steps.length}`;
  byId("events").replaceChildren();
  const leavesBranch = entry && isCase(parents.get(entry.line));
  for (const text of step.events.length || !entry ? step.events : [leavesBranch ? "leave the branch" : entry.line.text]) {
    add(byId("events"), "div", text.startsWith("error ") ? "error" : "", text);
  }
  showPools(step.rank);
  showWaiting(count);
  draw(step.changes);
}

slider.max = String(run.steps.length);
slider.oninput = () => goTo(Number(slider.value));
byId("back").onclick = () => goTo(replaced.length - 1);
byId("forward").onclick = () => goTo(replaced.length + 1);
document.onkeydown = (event) => {
  /** @type {Record<string, number>} */
  const moves = { ArrowLeft: -1, ArrowRight: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity };
  if (!(event.key in moves) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  goTo(replaced.length + moves[event.key]);
};

showSources();
showConstraint();
showErrors();
goTo(0);
if (result.errors.length) selectError(result.errors[0]);
