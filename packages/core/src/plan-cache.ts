import { checkObject } from "./options.js";

/** A step in a tree of options. The path to it spells them out, which is quicker than joining them into a key. */
type Branch<Plan> = Map<unknown, Branch<Plan>> & { plan?: Plan };

/** The tree is dropped when it passes this size, which is room for a hundred or so sets of options. */
const BRANCH_LIMIT = 500;

/** The keys of some options, which may be inherited or be the getters of a class. */
function keysOf(options: object): string[] {
  const keys = Object.getOwnPropertyNames(options);
  const base = Object.getPrototypeOf(options);
  return base !== Object.prototype && base && Object.getPrototypeOf(base) ? [...keys, ...keysOf(base)] : keys;
}

/**
 * Remembers what `makePlan` returns, by the contents of its arguments, since callers write options inline or
 * change them. It gets a plain copy of the options that are set.
 */
export function planCache<Options extends object, Subject, Plan>(
  makePlan: (options: Options, subject?: Subject) => Plan,
): (options: Options, subject?: Subject) => Plan {
  const root: Branch<Plan> = new Map();
  let size = 0;
  function follow(branch: Branch<Plan>, value: unknown): Branch<Plan> {
    // `Array` and `Object` mark what follows them on the path, so that ["a"], { toString: () => "a" } and "a" stay apart.
    if (typeof value === "object") {
      return Array.isArray(value)
        ? follow(value.reduce(follow, follow(branch, Array)), Array)
        : follow(follow(branch, Object), value?.toString?.());
    }
    const next = branch.get(value);
    if (next) return next;
    size++;
    return branch.set(value, new Map()).get(value)!;
  }
  return (options, subject) => {
    checkObject(options);
    if (size > BRANCH_LIMIT) {
      root.clear();
      size = 0;
    }
    const keys = keysOf(options) as (keyof Options)[];
    let branch = follow(root, subject);
    for (const key of keys) branch = follow(follow(branch, key), options[key]);
    branch.plan ??= makePlan(
      Object.fromEntries(keys.map((key) => [key, options[key]]).filter(([, value]) => isSet(value))),
      subject,
    );
    return branch.plan;
  };
}

/** A class's methods are no options. */
function isSet(value: unknown): boolean {
  return value !== undefined && typeof value !== "function";
}
