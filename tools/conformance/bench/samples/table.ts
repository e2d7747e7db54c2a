/** Argument lists, each under the names of the functions that take it, with spaces between the names. */
export type Arguments = Record<string, unknown[]>;

/** The arguments for the functions of each owner whose path matches, such as `a Time` or `@denary/sql/pg`. */
export type Samples = [owners: RegExp, argumentsFor: (owner: never) => Arguments];

/** The arguments of the first table that has this function, or `undefined` if none has. */
export function findArguments(
  tables: readonly Samples[],
  path: string,
  owner: object,
): unknown[] | undefined {
  const dot = path.lastIndexOf(".");
  return tables
    .filter(([owners]) => owners.test(path.slice(0, dot)))
    .flatMap(([, argumentsFor]) => Object.entries(argumentsFor(owner as never)))
    .find(([names]) => names.split(" ").includes(path.slice(dot + 1)))?.[1];
}
