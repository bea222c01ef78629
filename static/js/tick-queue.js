// The ticks and undos of one link that the server has not confirmed, in local storage, which all tabs share.
// Each has a key of its own, so that two tabs never overwrite each other's. They need no lock for sending either,
// because the server knows a repeat by its receipt.
//
// An entry is {receipt, place, action: "done" | "undo", fields, label}, with a reason once it has been refused.

export const todayPath = location.pathname.match(/^\/s\/[^/]+/)[0] + "/today";
const PREFIX = `tick ${todayPath} `;

/** Oldest first. */
function entries() {
  try {
    return Object.keys(localStorage)
      .filter(key => key.startsWith(PREFIX))
      .map(key => JSON.parse(localStorage.getItem(key)))
      .filter(Boolean)
      .sort((a, b) => a.place - b.place || a.receipt.localeCompare(b.receipt));
  } catch {
    return []; // The browser is set to store nothing.
  }
}

const save = entry => localStorage.setItem(PREFIX + entry.receipt, JSON.stringify(entry));

export const unsent = () => entries().filter(entry => !entry.reason);
export const refused = () => entries().filter(entry => entry.reason);
export const remove = receipt => localStorage.removeItem(PREFIX + receipt);

/** Returns whether the browser could store it. */
export function add(action, fields, label) {
  // crypto.randomUUID needs HTTPS.
  const receipt = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const place = Math.max(0, ...entries().map(entry => entry.place)) + 1;
  // The page's count of undos lacks those that are still waiting here.
  const ownUndos = unsent()
    .filter(entry => entry.action === "undo" && entry.fields.move === fields.move)
    .map(entry => entry.fields.undos + 1);
  const undos = Math.max(Number(fields.undos), ...ownUndos);
  try {
    save({receipt, place, action, fields: {...fields, undos}, label});
    return true;
  } catch {
    return false;
  }
}

/** Keeps the entry until somebody has read the reason, unless another tab has had its answer already. */
export function refuse(entry, reason) {
  const [first, next] = unsent().filter(waiting => waiting.fields.move === entry.fields.move);
  if (first?.receipt !== entry.receipt) return;
  if (entry.action === "done" && next?.action === "undo") {
    // The crew has taken this tick back itself, so nothing is missing from the record.
    [next, first].forEach(({receipt}) => remove(receipt));
  } else {
    save({...entry, reason});
  }
}
