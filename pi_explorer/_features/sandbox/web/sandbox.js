// The triangle board as a component of its own, which sends each change to Python.
import { createBoard } from "./board.js";
import { component } from "../../../_pictures/web/component.js";

export default component((root, send, signal) => {
  let given = null;
  const report = (triangles) =>
    send("edit", { triangles, task: given.task, epoch: given.epoch, seq: performance.now() });
  const update = createBoard(root, report, signal);
  return (data) => update((given = data));
});
