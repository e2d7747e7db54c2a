import { checkKeys } from "./options.js";

/** A step in a tree of options. The path to it spells them out, which is quicker than joining them into a key. */
type Branch<Plan> = Map<unknown, Branch<Plan>> & { plan?: Plan };

/** The tree is dropped when it passes this size, which is room for a hundred or so sets of options. */
const BRANCH_LIMIT = 500;

/**
 * Remembers what `makePlan` returns, by the contents of its arguments, since callers write options inline or
 * change them. `names` are the options that a plan depends on. `makePlan` gets a copy of those that are set, and of
 * any other key, which it may refuse.
 */
export function planCache<Options extends object, Subject, Plan>(
  names: readonly string[],
  makePlan: (options: Options, subject?: Subject) => Plan,
): (options: Options, subject?: Subject) => Plan {
  const root: Branch<Plan> = new Map();
  const known = new Set(names);
  let size = 0;
  function follow(branch: Branch<Plan>, value: unknown): Branch<Plan> {
    // A function marks the kind of an object, since no option is one.
    if (typeof value === "object") {
      return Array.isArray(value)
        ? follow(value.reduce(follow, follow(branch, Array)), Array)
        : follow(follow(branch, Object), `${value}`);
    }
    const next = branch.get(value);
    if (next) return next;
    size++;
    return branch.set(value, new Map()).get(value)!;
  }
  return (options, subject) => {
    if (size > BRANCH_LIMIT) {
      root.clear();
      size = 0;
    }
    // Options may be inherited, or be the getters of a class.
    const isPlain = options && Object.getPrototypeOf(options) === Object.prototype;
    const keys = isPlain ? Object.getOwnPropertyNames(options) : keysOf(options, names);
    let branch = follow(root, subject);
    for (const key of keys)
      branch = follow(follow(branch, key), known.has(key) && options[key as keyof Options]);
    branch.plan ??= makePlan(copyOf(options, keys), subject);
    return branch.plan;
  };
}

function keysOf(options: object, names: readonly string[]): string[] {
  if (typeof options !== "object" || options === null) checkKeys(options, names);
  return [...Object.keys(options), ...names];
}

function copyOf<Options extends object>(options: Options, keys: string[]): Options {
  const entries = keys.map((key) => [key, options[key as keyof Options]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
