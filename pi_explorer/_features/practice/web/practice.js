// The practice page: a row of the kinds with their ticks, the levels, and the desk of one exercise.
import { action, createDesk, paragraph } from "./practice-desk.js";
import { ticks } from "./practice-memory.js";
import { component } from "../../../_pictures/web/component.js";
import { html } from "../../../_pictures/web/svg.js";

const LEVELS = [1, 2, 3];

export default component((root, send, signal) => {
  let [given, wanted, desk, shown, life, sent] = [null, null, null, null, null, 0];
  const number = () => (sent = Math.max(Date.now(), sent + 1));
  const isSolved = (kind, level) => ticks.get(`${kind}/${level}`) === true;

  /** Each wish holds the ones before it, so that none is lost when Streamlit merges two messages. */
  function go(change) {
    wanted = { ...wanted, ...change, number: number() };
    send("go", wanted);
    showChoice();
  }

  const another = () => go({ seed: (wanted.seed + 1) % given.seeds, mine: false });

  /** The button that follows a right answer: to the next box that has no tick. */
  function onward() {
    const all = given.kinds.flatMap(([kind, name]) => LEVELS.map((level) => ({ kind, level, name })));
    const here = all.findIndex(({ kind, level }) => kind === wanted.kind && level === wanted.level);
    const next = [...all.slice(here + 1), ...all.slice(0, here)].find(
      ({ kind, level }) => !isSolved(kind, level),
    );
    if (!next) return action("All ticked. Another one", another);
    const { kind, level, name } = next;
    return action(`Next: ${kind === wanted.kind ? `level ${level}` : name}`, () =>
      go({ kind, level, mine: false }),
    );
  }

  function check(answer) {
    send("check", { ...answer, number: number() });
    return sent;
  }

  const kinds = html("nav", { class: "kinds", "aria-label": "Kinds of exercise" });
  const title = html("h2");
  const levels = LEVELS.map((level) => action(String(level), () => go({ level })));
  const group = html("div", { class: "levels", role: "group", "aria-label": "Level" }, "Level", ...levels);
  const body = html("div");
  root.append(kinds, html("div", { class: "heading" }, title, group, action("Another", another)), body);

  function showChoice() {
    given.kinds.forEach(([kind, name], k) => {
      const tab = kinds.children[k] ?? kinds.appendChild(action(name, () => go({ kind })));
      const solved = LEVELS.filter((level) => isSolved(kind, level));
      const boxes = LEVELS.map((level) => html("i", {}, solved.includes(level) ? "✓" : "·"));
      const parts = [html("span", {}, `${k + 1}`, html("span", { class: "name" }, ` ${name}`))];
      // Replacing what is under a finger would lose its tap.
      if (tab.dataset.solved !== String(solved))
        tab.replaceChildren(...parts, html("span", { class: "ticks" }, ...boxes));
      tab.dataset.solved = solved;
      tab.setAttribute("aria-label", `${k + 1} ${name}, ${solved.length} of 3 levels solved`);
      tab.setAttribute("aria-current", kind === wanted.kind);
    });
    title.textContent = new Map(given.kinds).get(wanted.kind) + (wanted.mine ? " (your graph)" : "");
    levels.forEach((tab, k) => {
      tab.setAttribute("aria-label", `Level ${LEVELS[k]}`);
      tab.setAttribute("aria-pressed", LEVELS[k] === wanted.level);
    });
  }

  return (data) => {
    given = data;
    const { choice, task, reply, problem } = data;
    if (!(wanted?.number > data.heard)) wanted = choice;
    if ((task?.id ?? problem) !== shown) {
      shown = task?.id ?? problem;
      life?.abort();
      life = new AbortController();
      desk = task && createDesk(task, { check, onward }, AbortSignal.any([signal, life.signal]));
      body.replaceChildren(desk?.node ?? paragraph("note wrong", problem));
      if (!desk) body.firstChild.setAttribute("role", "alert");
      desk?.redraw();
      if (root.getBoundingClientRect().top < 0) root.scrollIntoView();
    }
    if (reply?.outcome === "right" && reply.tick && !ticks.get(reply.tick)) ticks.set(reply.tick, true);
    desk?.hear(reply);
    showChoice();
  };
});
