import type { PlainForm } from "@denary/core/internal";

/** What only a NaN has. */
export interface NanDetails {
  readonly negative: boolean;
  readonly signaling: boolean;
  /** The digits of the payload, with no leading zero. */
  readonly payload: string;
}

/** All that there is to a value. */
export interface Fields extends PlainForm {
  /** Only a NaN has this field, so that every other value is two words. */
  readonly nan?: NanDetails;
}
