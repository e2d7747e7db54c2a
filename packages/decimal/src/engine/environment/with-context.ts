import { describeTyped, isRoundingContext } from "@denary/core/internal";
import type { Context } from "../../context.js";
import { ambient } from "./ambient.js";

/** Throws a TypeError unless a scope was given a Context and a function. */
export function checkScope(context: Context, callback: unknown): void {
  if (isRoundingContext(context) && typeof callback === "function") return;
  throw new TypeError(
    `expected a Context and a function; got ${describeTyped(context)} and ${describeTyped(callback)}`,
  );
}

/** Runs a callback with `context` as the synchronous scope, and restores the outer one however it ends. */
export function inScope<Result>(context: Context | undefined, callback: () => Result): Result {
  const outer = ambient.sync;
  ambient.sync = context;
  ambient.possible = true;
  try {
    return callback();
  } finally {
    ambient.sync = outer;
    ambient.possible = outer !== undefined || ambient.async !== undefined;
  }
}

/** The tags of the iterators whose steps run the caller's code. */
const LAZY_TAGS = ["Generator", "AsyncGenerator", "Iterator Helper"];

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** A callback's result. A generator's body has yet to run, so each of its steps is made to go through `enter`. */
export function keepInScope<Result>(result: Result, enter: (step: () => unknown) => unknown): Result {
  if (typeof result !== "object" || !LAZY_TAGS.includes(tagOf(result))) return result;
  const steps = result as Record<string, ((value: unknown) => unknown) | undefined>;
  const scoped = Object.create(Object.getPrototypeOf(result));
  for (const name of ["next", "return", "throw"]) {
    const step = steps[name];
    if (step !== undefined) scoped[name] = (value: unknown) => enter(() => step.call(result, value));
  }
  return scoped;
}

/**
 * Runs a callback in which `Decimal`'s arithmetic and functions use `context`, unless they have their own last
 * argument. A generator that it returns takes each step in the scope. Throws a TypeError for a promise or an
 * async generator, whose later steps would run outside it.
 */
export function withContext<Result>(context: Context, callback: () => Result): Result {
  checkScope(context, callback);
  if (callback.constructor.name !== "AsyncFunction") {
    const result = inScope(context, callback);
    const isPromise = typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === "function";
    if (!isPromise && tagOf(result) !== "AsyncGenerator")
      return keepInScope(result, (step) => inScope(context, step));
  }
  throw new TypeError(
    "withContext is synchronous; for a promise or an async generator, use withContextAsync from @denary/decimal/async",
  );
}
