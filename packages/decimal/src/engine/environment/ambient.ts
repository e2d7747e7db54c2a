// The environment of a Context, and the Context in force.

import { sharedState } from "@denary/core/internal";
import type { Context } from "../../context.js";
import type { Environment } from "./environment.js";
import { EXACT } from "./variants.js";

interface Ambient {
  /** False while there can be no Context in force, so that most programs never look. */
  possible: boolean;
  sync: Context | undefined;
  /** The AsyncLocalStorage of `withContextAsync`, from its first call on. */
  async:
    | { getStore(): Context | undefined; run<Result>(context: Context, callback: () => Result): Result }
    | undefined;
}

/** The Context in force. Every copy of this package sees it, or a result would depend on which made a value. */
export const ambient: Ambient = /* @__PURE__ */ sharedState<Ambient>("decimal.ambient", {
  possible: false,
  sync: undefined,
  async: undefined,
});

const contextEnvironments = /* @__PURE__ */ new WeakMap<Context, Environment>();

// Operations tend to come in runs under one Context, so they need not each look it up.
let lastContext: Context | undefined;
let lastEnvironment: Environment;

/** The environment of a Context. It is built from public settings alone, so any copy's Context works. */
export function contextEnvironment(context: Context): Environment {
  if (context !== lastContext) {
    lastEnvironment = findEnvironment(context);
    lastContext = context;
  }
  return lastEnvironment;
}

function findEnvironment(context: Context): Environment {
  let env = contextEnvironments.get(context);
  if (env === undefined) {
    const { precision, rounding, emin, emax, clamp, traps, flags } = context;
    env = EXACT.with({
      precision,
      rounding,
      emin,
      emax,
      clamp,
      traps,
      flags,
      signedZero: true,
      bySpecification: true,
    });
    contextEnvironments.set(context, env);
  }
  return env;
}

/** The Context in force, if there is one. */
export function ambientContext(): Context | undefined {
  return ambient.possible ? (ambient.sync ?? ambient.async?.getStore()) : undefined;
}
