// What the browser remembers: the ticks for good, and the student's work for as long as the tab is open.

/** A browser may refuse to store anything. The page then remembers until it is left. */
function createShelf(storage, name) {
  let entries = {};
  const attempt = (action) => {
    try {
      action(window[storage]);
    } catch {
      // `entries` is all that there is.
    }
  };
  const load = () => attempt((store) => (entries = { ...entries, ...JSON.parse(store.getItem(name)) }));
  return {
    get(key) {
      load();
      return entries[key];
    },
    set(key, value) {
      load();
      entries[key] = value;
      attempt((store) => {
        store.removeItem(name);
        store.setItem(name, JSON.stringify(entries));
      });
    },
  };
}

/** By "kind/level": whether one such exercise has been solved. */
export const ticks = createShelf("localStorage", "pi-practice-ticks");

/** By the id of an exercise: the chosen way, and the marks made in each. */
export const drafts = createShelf("sessionStorage", "pi-practice-drafts");
