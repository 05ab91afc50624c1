// One exercise: its question, the student's work, and the reply. The browser owns the work, and sends
// all of it when Check is pressed.
import { createBoard } from "../../sandbox/web/board.js";
import { createFigure } from "../../../_pictures/web/linked.js";
import { drafts } from "./practice-memory.js";
import { createPad } from "./practice-pad.js";
import { button, html } from "../../../_pictures/web/svg.js";

const OUTCOMES = { right: "Right.", wrong: "Not yet.", unfinished: "" };

/** A paragraph of prose, which Python has escaped. @param {string} name @param {string} markup */
export function paragraph(name, markup) {
  return Object.assign(html("p", { class: name }), { innerHTML: markup });
}

/** A button that its own words name. */
export const action = (text, act) => button(text, text, act);

function showFigure(figure, signal) {
  const node = html("div");
  createFigure(node, { figure, quiet: figure.steps.length < 2 }, () => {}, signal);
  return node;
}

/** The sandbox's board, with the interface of a pad. */
function createBoardPad({ board }, onChange, signal) {
  const node = html("div", { class: "drawing" });
  let [shown, epoch] = [null, 0];
  const update = createBoard(node, (rows) => onChange((shown = rows.map((row) => row.slice(1)))), signal);
  function show(marks) {
    if (marks !== shown)
      update({ ...board, drawing: { ...board.drawing, places: marks }, task: "", epoch: ++epoch });
    shown = marks;
  }
  return { node, show };
}

/**
 * @param {any} task As `wire.py` sends it.
 * @param {{check: (answer: any) => number, onward: () => HTMLElement}} page `check` numbers the answer.
 * @param {AbortSignal} signal
 */
export function createDesk(task, page, signal) {
  const { ways } = task;
  let work = drafts.get(task.id) ?? { way: task.opening, marks: ways.map((way) => way.start) };
  let [blamed, asked, shownFigure] = [[], null, null];
  const past = [];

  const pads = ways.map((way) =>
    way.board
      ? createBoardPad(way, mark, signal)
      : createPad(way, mark, (words) => tell("unfinished", words)),
  );
  const choices = ways.map((way, k) => action(way.label, () => change({ ...work, way: k })));
  const given = task.given && showFigure(task.given, signal);
  const [how, reply] = [html("p", { class: "how" }), html("div", { class: "reply" })];
  const said = html("div", { role: "status" });
  const hint = Object.assign(paragraph("note hint-text", `<b>Hint.</b> ${task.hint}`), { hidden: true });
  const tools = {
    check: action("Check", check),
    undo: action("Undo", () => change(past.pop(), false)),
    clear: action("Clear", () => mark(ways[work.way].start)),
    hint: action("Hint", () => reveal(Object.assign(hint, { hidden: !hint.hidden }))),
    model: action("Model answer", () => showModel(true)),
  };
  tools.check.classList.add("primary");
  const chooser = html("div", { class: "choices", role: "group", "aria-label": "Your claim" }, ...choices);
  const sheets = html("div", { class: "sheets" }, ...(given ? [given] : []), ...pads.map((pad) => pad.node));
  const toolbar = html("div", { class: "tools" }, ...Object.values(tools));
  const mine = html("div", { class: "work" }, ...(ways.length > 1 ? [chooser] : []), sheets, how, toolbar);
  const desk = html("div", { class: "desk" }, mine, html("div", { class: "answers" }, hint, said, reply));
  const back = action("Back to my answer", () => showModel(false));
  const model = html("div", { class: "model", hidden: "" });
  const node = html(
    "div",
    { "data-exercise": task.id },
    paragraph("question", task.question),
    paragraph("terms", task.terms),
    desk,
    model,
  );

  function mark(marks) {
    if (work.way === null) return tell("unfinished", "First choose yes or no, above the picture.");
    change({ ...work, marks: work.marks.with(work.way, marks) });
  }

  function change(next, undoable = true) {
    if (JSON.stringify(next) === JSON.stringify(work)) return;
    if (undoable) past.push(work);
    [work, blamed] = [next, []];
    drafts.set(task.id, work);
    desk.classList.add("changed");
    redraw();
  }

  function redraw() {
    // Until the student has chosen, the last way lends its picture.
    const way = work.way ?? ways.length - 1;
    choices.forEach((choice, k) => choice.setAttribute("aria-pressed", k === work.way));
    pads.forEach((pad, k) => (pad.node.hidden = k !== way));
    pads[way].show(work.marks[way], blamed);
    how.textContent = work.way === null ? "" : ways[way].how;
    tools.undo.disabled = !past.length;
    tools.undo.hidden = Boolean(ways[way].board);
    tools.clear.disabled = String(work.marks[way]) === String(ways[way].start);
    tools.hint.setAttribute("aria-expanded", !hint.hidden);
  }

  function reveal(part) {
    redraw();
    if (!part.hidden) part.scrollIntoView({ block: "nearest" });
  }

  function check() {
    if (work.way === null) return mark();
    asked = { number: page.check({ id: task.id, way: work.way, marks: work.marks[work.way] }), work };
    desk.classList.add("changed");
  }

  /** @param {string} words Plain text, or with `markup` prose from Python. */
  function tell(outcome, words, markup = false) {
    const sentence = markup ? Object.assign(html("span"), { innerHTML: words }) : words;
    said.replaceChildren(
      html("p", { class: `note ${outcome}` }, html("b", {}, OUTCOMES[outcome]), " ", sentence),
    );
    reply.replaceChildren();
    desk.classList.remove("changed");
    reveal(said);
  }

  /** A figure listens to the whole page, so only one is alive at a time. */
  function livingFigure(figure) {
    shownFigure?.abort();
    shownFigure = new AbortController();
    return showFigure(figure, AbortSignal.any([signal, shownFigure.signal]));
  }

  function showModel(shown) {
    [desk.hidden, model.hidden] = [shown, !shown];
    reply.replaceChildren();
    shownFigure?.abort();
    model.replaceChildren();
    if (shown)
      model.append(
        html("div", { class: "tools" }, html("b", {}, "Model answer"), back),
        livingFigure(task.model),
      );
    (shown ? back : tools.model).focus({ preventScroll: true });
    reveal(shown ? model : desk);
  }

  /** Show the reply to the last Check, once. */
  function hear(heard) {
    if (!heard || heard.number !== asked?.number) return;
    const current = asked.work === work;
    [blamed, asked] = [current ? heard.blamed : [], null];
    tell(heard.outcome, heard.html, true);
    desk.classList.toggle("changed", !current);
    if (heard.figure && model.hidden) reply.append(livingFigure(heard.figure));
    if (heard.outcome === "right") said.append(Object.assign(page.onward(), { className: "primary" }));
    reveal(said.parentNode);
  }

  return { node, redraw, hear };
}
