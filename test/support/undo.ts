/**
 * Notes everything that can be reached from `root`, except through `fixed`, and gives a function that puts it all
 * back in place. It lets one run be tried many ways from the same moment.
 */
export function undoFor(root, fixed) {
  const saved = [];
  walk(root, new Set(), fixed, (object) => {
    const isCollection = object instanceof Map || object instanceof Set || Array.isArray(object);
    saved.push([object, isCollection ? [...object] : { ...object }]);
  });
  return () => {
    for (const [object, was] of saved) restore(object, was);
  };
}

export function reachableFrom(root) {
  const seen = new Set();
  walk(root, seen, new Set(), () => {});
  return seen;
}

function walk(root, seen, fixed, visit) {
  for (const waiting = [root]; waiting.length > 0; ) {
    const object = waiting.pop();
    if (typeof object !== "object" || object === null || seen.has(object) || fixed.has(object)) continue;
    seen.add(object);
    visit(object);
    waiting.push(...(object instanceof Map || object instanceof Set ? object : Object.values(object)));
  }
}

function restore(object, was) {
  if (Array.isArray(object)) object.splice(0, object.length, ...was);
  else if (object instanceof Map || object instanceof Set) {
    object.clear();
    for (const item of was) object instanceof Map ? object.set(...item) : object.add(item);
  } else {
    for (const key of Object.keys(object)) if (!(key in was)) delete object[key];
    Object.assign(object, was);
  }
}
