// JavaScript drops an argument that a function does not declare. Its caller meant something by it, though:
// a third term, a tolerance, a mode. These checks read `arguments`, so that signatures need not mention it.
import { describe } from "./describe.js";
import { isPlainObject } from "./plain-object.js";
import { ROUNDING_MODES, type Rounding, type RoundingMode, roundingOf } from "./rounding/modes.js";

/**
 * Throws a TypeError for any argument past the first `count`. One rounding passes if its mode is among
 * `agreeing`, those that would give the same result: all of them unless told, as for an exact operation.
 */
export function checkArity(
  operation: string,
  args: ArrayLike<unknown>,
  count: number,
  agreeing?: readonly RoundingMode[],
): void {
  if (args.length > count && !isCallbackTail(args, count))
    checkSurplus(operation, Array.from(args).slice(count), count, agreeing);
}

/** As `checkArity`, for a function of one argument. `Array.from` and iterators pass it an index as well. */
export function checkMapperArity(operation: string, args: ArrayLike<unknown>): void {
  if (args.length > 2 || !Number.isInteger(args[1])) checkArity(operation, args, 1);
}

function checkSurplus(
  operation: string,
  surplus: unknown[],
  count: number,
  agreeing: readonly RoundingMode[] = ROUNDING_MODES,
): void {
  const given = surplus.filter(saysSomething);
  if (given.length === 0) return;
  if (given.length === 1 && agrees(given[0], agreeing)) return;
  const accepted = ["no argument", "one argument"][count] ?? `${count} arguments`;
  throw new TypeError(`${operation} takes ${accepted}, and has no use for ${describe(given[0])}`);
}

/** Whether all that follows the first `count` arguments is the key and the collection that `map` and `reduce` pass. */
export function isCallbackTail(args: ArrayLike<unknown>, count: number): boolean {
  const [key, collection] = [args[count], args[count + 1]];
  if (args.length !== count + 2 || typeof collection !== "object" || collection === null) return false;
  return Symbol.iterator in collection || (typeof key !== "object" && `${key}` in collection);
}

/** Nothing is lost by passing over `undefined`, `null` or options that are empty. */
function saysSomething(argument: unknown): boolean {
  if (argument === undefined || argument === null) return false;
  return !isPlainObject(argument) || Object.keys(argument).length > 0;
}

function agrees(argument: unknown, modes: readonly RoundingMode[]): boolean {
  try {
    return modes.includes(roundingOf(argument as Rounding, undefined)!);
  } catch {
    return false;
  }
}
