import type { Correction } from "./verdict.js";
export const RELEASES: readonly { commit: string; corrections: readonly Correction[] }[] = [
  { commit: "c0d99d1", corrections: [] },
  { commit: "6d8b115", corrections: [] },
];
