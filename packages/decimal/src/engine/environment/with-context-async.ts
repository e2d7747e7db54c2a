import { AsyncLocalStorage } from "node:async_hooks";
import type { Context } from "../../context.js";
import { ambient } from "./ambient.js";
import { checkScope, inScope, keepInScope } from "./with-context.js";

/** As `withContext`, but the context follows the callback through `await`, into its tasks, and into a generator that it returns. */
export async function withContextAsync<Result>(
  context: Context,
  callback: () => Result | PromiseLike<Result>,
): Promise<Result> {
  checkScope(context, callback);
  ambient.async ??= new AsyncLocalStorage<Context>();
  const storage = ambient.async;
  // A synchronous scope would win over this one, so it is set aside.
  const enter = <Value>(step: () => Value): Value => inScope(undefined, () => storage.run(context, step));
  return keepInScope(await enter(callback), enter);
}
