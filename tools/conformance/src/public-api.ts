import { readdirSync, readFileSync } from "node:fs";

type Call = (...args: unknown[]) => unknown;

/** A function that a user can reach, with the object that it is called on. */
export interface PublicFunction {
  path: string;
  owner: object;
  call: Call;
}

const PACKAGES = new URL("../../../packages/", import.meta.url);

/** Every specifier that a user may import, such as `@denary/sql/pg`. */
export function publicEntries(): string[] {
  return readdirSync(PACKAGES).flatMap((folder) => {
    const { name, exports } = JSON.parse(readFileSync(new URL(`${folder}/package.json`, PACKAGES), "utf8"));
    return Object.keys(exports)
      .filter((subpath) => !/internal$|\.json$/.test(subpath))
      .map((subpath) => name + subpath.slice(1));
  });
}

const REFERENCE = new URL("../../../docs/api/", import.meta.url);

/** Every name that the API reference declares. Private and internal members are not among them. */
const DECLARED = new Set(
  readdirSync(REFERENCE).flatMap(
    (page) =>
      readFileSync(new URL(page, REFERENCE), "utf8").match(/(?<=^(?:- |#+ )`?(?:[a-z]+ )*)\w+/gm) ?? [],
  ),
);

const BUILT_IN = new Set<unknown>([null, Object.prototype, Function.prototype, Error]);

/** The public methods of an object, inherited ones too, and those of the types and policies that it holds. */
export function functionsOf(path: string, owner: object): PublicFunction[] {
  const members = new Map<string, unknown>();
  for (let level = owner; !BUILT_IN.has(level); level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (!members.has(name) && name !== "constructor" && name !== "prototype") members.set(name, value);
    }
  }
  return [...members].flatMap(([name, member]): PublicFunction[] => {
    if (!DECLARED.has(name)) return [];
    if (isClass(member) || isNamespace(member)) return functionsOf(`${path}.${name}`, member);
    return typeof member === "function" ? [{ path: `${path}.${name}`, owner, call: member as Call }] : [];
  });
}

function isClass(member: unknown): member is object {
  return typeof member === "function" && /^class\b/.test(Function.prototype.toString.call(member));
}

/** A type or a policy, as opposed to a value or a list. */
function isNamespace(member: unknown): member is object {
  return typeof member === "object" && member !== null && !("toJSON" in member || Symbol.iterator in member);
}
