import { InvalidOperationError } from "@denary/core";
import { describe } from "@denary/core/internal";
import { timeOfFields } from "./fields.js";
import { clockText } from "./text/clock.js";

/** The `Temporal` namespace that was given, or else the global one. */
export function temporalOf<Namespace>(given: Namespace | undefined): Namespace {
  const namespace = given ?? (globalThis as { Temporal?: Namespace }).Temporal;
  if (namespace) return namespace;
  throw new TypeError("this runtime has no Temporal: pass a polyfill's to toTemporal");
}

/** A Temporal class, as far as this package uses it. */
export interface TemporalClass<Value> {
  new (...fields: never[]): Value;
  from(text: string): unknown;
}

/** A Temporal date or date-time, as far as this package uses it. */
export type TemporalDate = Partial<Record<"withPlainTime" | "toPlainDateTime", (time: string) => unknown>>;

/** Whether a date is Temporal's, from the runtime or from any polyfill. */
export function isTemporalDate(date: Date | string | TemporalDate): date is TemporalDate {
  return Boolean((date as TemporalDate)?.withPlainTime ?? (date as TemporalDate)?.toPlainDateTime);
}

/** The date-time of that clock on a Temporal date. Temporal would move a time that its zone skips. */
export function temporalAt(date: TemporalDate, nanosecondOfDay: number): unknown {
  const clock = clockText(nanosecondOfDay);
  // A ZonedDateTime has both methods, and its toPlainDateTime ignores the time.
  const result = (date.withPlainTime ?? date.toPlainDateTime)!.call(date, `T${clock}`);
  if (!("offset" in date) || timeOfFields(result) === nanosecondOfDay) return result;
  throw new InvalidOperationError(`the zone's clock skips ${clock} on the day of ${describe(date)}`);
}
