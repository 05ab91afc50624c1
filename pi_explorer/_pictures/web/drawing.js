// The graph that the editor holds. Every change makes a new one, so undo is a stack of them.

/**
 * @typedef {{names: string[], places: number[][], pairs: number[][], isOrder: boolean}} Drawing
 * A refused change throws an Error whose message is for the user.
 */

/** The first of a … z, a1 … z1, … that is free; or the first free number, where all names are numbers. */
function freeName(names) {
  const numbered = names.length > 0 && names.every((name) => /^\d{1,6}$/.test(name));
  for (let k = numbered ? Math.min(...names) : 0; ; k++) {
    const name = numbered ? String(k) : String.fromCharCode(97 + (k % 26)) + (Math.floor(k / 26) || "");
    if (!names.includes(name)) return name;
  }
}

/** A chain of arcs from one element up to another, or null. @param {Drawing} drawing */
function chainUp({ pairs }, from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [at, chain] of chains) {
    for (const [a, b] of pairs) if (a === at && !chains.has(b)) chains.set(b, [...chain, b]);
  }
  return chains.get(to) ?? null;
}

/** @param {Drawing} drawing @param {number[]} place @param {number} limit @returns {Drawing} */
export function addVertex(drawing, place, limit) {
  const { names, places } = drawing;
  if (names.length >= limit)
    throw new Error(`The canvas holds ${limit} vertices. Type or upload a larger graph.`);
  return { ...drawing, names: [...names, freeName(names)], places: [...places, place] };
}

/** The place of the edge or arc from i to j in `pairs`, or -1. @param {Drawing} drawing */
export function findPair({ pairs, isOrder }, i, j) {
  return pairs.findIndex(([a, b]) => (a === i && b === j) || (!isOrder && a === j && b === i));
}

/** Join i and j, or part them if they are joined. @param {Drawing} drawing @returns {Drawing} */
export function togglePair(drawing, i, j) {
  const { pairs, names, isOrder } = drawing;
  const found = findPair(drawing, i, j);
  if (found >= 0) return { ...drawing, pairs: pairs.filter((_, k) => k !== found) };
  const chain = isOrder && chainUp(drawing, j, i);
  if (chain) {
    const cycle = [...chain, j].map((k) => names[k]).join(" < ");
    throw new Error(`That arc would close the cycle ${cycle}, and an order has no cycles.`);
  }
  return { ...drawing, pairs: [...pairs, [i, j]] };
}

/** In an order, what was below the element stays below what was above it. @returns {Drawing} */
export function removeVertex(drawing, i) {
  const { names, places, pairs, isOrder } = drawing;
  const lower = isOrder ? pairs.filter(([, b]) => b === i) : [];
  const bridges = lower.flatMap(([a]) => pairs.filter(([c]) => c === i).map(([, b]) => [a, b]));
  const kept = pairs.filter((pair) => !pair.includes(i));
  const needed = bridges.filter(([a, b]) => !chainUp({ pairs: kept }, a, b));
  return {
    isOrder,
    names: names.filter((_, k) => k !== i),
    places: places.filter((_, k) => k !== i),
    pairs: [...kept, ...needed].map((pair) => pair.map((k) => k - (k > i))),
  };
}

/** @param {Drawing} drawing @param {number} i @param {number[]} place @returns {Drawing} */
export function moveVertex(drawing, i, place) {
  return { ...drawing, places: drawing.places.with(i, place) };
}

/** @param {Drawing} drawing @param {number} i @param {string} text @returns {Drawing} */
export function renameVertex(drawing, i, text) {
  const name = text.replace(/[\p{Cc}\p{Cs}]/gu, " ").trim();
  if (!name) throw new Error("A name cannot be empty.");
  if (drawing.names.some((other, k) => k !== i && other === name))
    throw new Error(`The name ${name} is taken.`);
  return { ...drawing, names: drawing.names.with(i, name) };
}

/** The spot of a coarse grid that is farthest from all vertices. @param {Drawing} drawing */
export function emptiestPlace({ places }, width, height) {
  let best = { room: -1, place: [width / 2, height / 2] };
  for (let x = 50; x < width - 30 && places.length; x += 23) {
    for (let y = 50; y < height - 30; y += 20) {
      const room = Math.min(...places.map(([a, b]) => Math.hypot(a - x, b - y)));
      if (room > best.room) best = { room, place: [x, y] };
    }
  }
  return best.place;
}
