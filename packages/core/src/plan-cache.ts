import { checkKeys } from "./options.js";

/** A step in a tree of options. The path to it spells them out, which is quicker than joining them into a key. */
type Branch<Plan> = Map<unknown, Branch<Plan>> & { plan?: Plan };

/** The tree is dropped when it passes this size, which is room for a hundred or so sets of options. */
const BRANCH_LIMIT = 500;

/**
 * Remembers what `makePlan` returns, by the contents of its arguments, since callers write options inline or
 * change them. `names` are the options that exist. A plan must copy whatever it reads later.
 */
export function planCache<Options extends object, Subject, Plan>(
  names: readonly string[],
  makePlan: (options: Options, subject?: Subject) => Plan,
): (options: Options, subject?: Subject) => Plan {
  const root: Branch<Plan> = new Map();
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
    if (!isPlain) checkKeys(options, names);
    let branch = follow(root, subject);
    for (const name of isPlain ? Object.getOwnPropertyNames(options) : names)
      branch = follow(follow(branch, name), options[name as keyof Options]);
    branch.plan ??= makePlan(options, subject);
    return branch.plan;
  };
}
