import { expect, test } from "vitest";
import { checkRemovals, usersOf } from "../src/internal-names.js";
import { ENTRIES } from "../src/packages.js";
import { exportsOf } from "../src/surface.js";

const namesOf = (specifier: string) =>
  exportsOf(ENTRIES.find((entry) => entry.specifier === specifier)!).map(({ name }) => name);

test("each internal name of core has two users or more", () => {
  const publicNames = namesOf("@denary/core");
  const users = usersOf(namesOf("@denary/core/internal").filter((name) => !publicNames.includes(name)));
  expect(users.get("readOperand")).toEqual(expect.arrayContaining(["core", "decimal", "time"]));
  expect(
    [...users].filter(([, packages]) => packages.length < 2),
    "move each to its one user",
  ).toEqual([]);
});

test("an internal name goes only with a major changeset, once its package is published", () => {
  const [before, after] = ["export function a(): void;\nexport const b: 1;", "export const b: 1;"];
  const standing = {
    name: "@denary/core",
    version: "1.2.0",
    changesets: ['"@denary/core": minor\n"@denary/time": major'],
  };
  expect(() => checkRemovals(before, after, standing)).toThrow("removing a needs a major changeset");
  checkRemovals(after, before, standing);
  checkRemovals(before, after, { ...standing, version: "0.0.0" });
  checkRemovals(before, after, { ...standing, changesets: ['---\n"@denary/core": major\n---'] });
});
