// First, previous, play, next and last, with a slider.
import { button, html } from "./svg.js";

const PACE_MS = 1500;

/**
 * @param {number} count @param {(step: number) => void} onStep @param {AbortSignal} signal
 * @param {EventTarget} scope Where its keys are heard.
 */
export function createStepper(count, onStep, signal, scope = document) {
  const last = count - 1;
  const slider = html("input", { type: "range", min: 0, max: last, "aria-label": "Step" });
  const counter = html("span", { class: "counter" });
  let timer = 0;

  function move(step) {
    slider.value = step;
    counter.textContent = `${slider.valueAsNumber + 1} / ${count}`;
    onStep(slider.valueAsNumber);
  }

  function setPlaying(playing) {
    clearInterval(timer);
    timer = playing ? setInterval(advance, PACE_MS) : 0;
    play.textContent = playing ? "Pause" : "Play";
    play.title = `${play.textContent} (P)`;
    play.setAttribute("aria-label", play.textContent);
  }

  function advance() {
    move(slider.valueAsNumber + 1);
    if (slider.valueAsNumber === last) setPlaying(false);
  }

  function jump(step) {
    setPlaying(false);
    move(step);
  }

  const actions = {
    "<": () => jump(0),
    ",": () => jump(slider.valueAsNumber - 1),
    p: () => {
      if (!timer && slider.valueAsNumber === last) move(0);
      setPlaying(!timer);
    },
    ".": () => jump(slider.valueAsNumber + 1),
    ">": () => jump(last),
  };
  const keyed = (text, label, key) =>
    Object.assign(button(text, label, actions[key]), { title: `${label}: press ${key}` });
  const play = button("Play", "Play", actions.p);
  play.classList.add("play");

  slider.addEventListener("input", () => jump(slider.valueAsNumber));
  // Here the arrows belong to the slider, not to the change of stage.
  slider.addEventListener("keydown", (event) => event.key.startsWith("Arrow") && event.stopPropagation());
  const onKey = (event) => {
    const typing = event.composedPath()[0].matches?.("textarea, input:not([type=range])");
    if (!typing && !event.ctrlKey && !event.metaKey && !event.altKey) actions[event.key]?.();
  };
  scope.addEventListener("keydown", onKey, { signal });
  signal.addEventListener("abort", () => clearInterval(timer));

  const node = html(
    "div",
    { class: "stepper", role: "group", "aria-label": "Steps" },
    keyed("|◁", "First step", "<"),
    keyed("◁", "Previous step", ","),
    play,
    keyed("▷", "Next step", "."),
    keyed("▷|", "Last step", ">"),
    slider,
    counter,
  );
  return { node, jump };
}
