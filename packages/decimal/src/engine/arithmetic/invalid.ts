// Results that are NaN.

import { INVALID_OPERATION } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { type Form, notANumber } from "../form/form.js";

/** Raises `invalidOperation`, with the condition that says why if there is one. */
export function invalid(env: Environment, reason = 0): Form {
  env.raised |= INVALID_OPERATION | reason;
  return notANumber();
}

/** The most digits of a NaN's payload. */
export function payloadLimit(env: Environment): number {
  return env.precision - +env.settings.clamp;
}

/** The result if an operand is a NaN: the first signalling one, or else the first, made quiet. */
export function propagateNaN(env: Environment, a: Form, b: Form = a): Form | undefined {
  const nan = a.nan?.signaling || !b.nan?.signaling ? (a.nan ?? b.nan) : b.nan;
  if (nan === undefined) return undefined;
  if (nan.signaling) env.raised |= INVALID_OPERATION;
  return notANumber(
    nan.negative,
    false,
    nan.payload.slice(Math.max(0, nan.payload.length - payloadLimit(env))),
  );
}
