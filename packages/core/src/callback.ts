/**
 * An optional argument, or `undefined` if it is only what a callback is handed after its value: the index from `map`,
 * a key with its collection `following`, an earlier result, or a context with methods, such as zod's.
 */
export function unlessCallback<Argument>(argument: Argument, following: unknown): Argument | undefined {
  const isHanded =
    typeof argument === "string"
      ? isObject(following) && (argument in following || Symbol.iterator in following)
      : typeof argument === "number" || (isObject(argument) && !isOptions(argument));
  return isHanded ? undefined : argument;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isOptions(value: object): boolean {
  if ("rounding" in value || "code" in value) return true;
  return !("toJSON" in value) && !Object.values(value).some((field) => typeof field === "function");
}
