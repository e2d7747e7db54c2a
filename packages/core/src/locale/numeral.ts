import { describe } from "../describe.js";
import type { Fault } from "./fault.js";
import type { Separators } from "./separators.js";

const MISPLACED: Fault = {
  code: "misplacedSeparator",
  reason: "a group separator is misplaced",
  option: "locale",
};

/** Turns ASCII digits with a locale's separators, and perhaps an exponent, into plain decimal text. */
export function readNumeral(numeral: string, separators: Separators): string | Fault {
  const { decimal, groups } = separators;
  const exponent = /e[-+]?\d+$/i.exec(numeral)?.[0] ?? "";
  const end = numeral.length - exponent.length;
  const runs: string[] = [];
  let start = 0;
  let point = end;
  let group: string | undefined;
  let misplaced = false;
  for (let index = 0; index < end; index++) {
    const character = numeral[index];
    if (character >= "0" && character <= "9") continue;
    if (character === decimal) {
      if (point < end)
        return { ...MISPLACED, reason: `more than one decimal separator ${describe(decimal)}` };
      point = index;
    } else if (groups.includes(character)) {
      group ??= character;
      misplaced ||= point < end || character !== group;
      runs.push(numeral.slice(start, index));
      start = index + 1;
    } else {
      return {
        code: "malformed",
        reason: `unexpected ${describe(String.fromCodePoint(numeral.codePointAt(index)!))}`,
      };
    }
  }
  let whole = numeral.slice(start, point);
  if (group !== undefined) {
    runs.push(whole);
    if (misplaced || exponent !== "" || !isGrouped(runs, separators)) return MISPLACED;
    whole = runs.join("");
  }
  const fraction = numeral.slice(point + 1, end);
  return whole === "" && fraction === ""
    ? { code: "noDigits", reason: "it has no digits" }
    : `${whole}.${fraction}${exponent}`;
}

function isGrouped(runs: readonly string[], { groupSizes }: Separators): boolean {
  const fits = ([inner, last]: readonly [number, number]): boolean =>
    runs.every(({ length }, index) =>
      index === 0 ? length <= inner : length === (index < runs.length - 1 ? inner : last),
    );
  return /^[1-9]/.test(runs[0]) && groupSizes.some(fits);
}
