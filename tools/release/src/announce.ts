// The second half of `pnpm release:version`: the pages that go with the versions say how to install from npm.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagesIn } from "@denary/build/packages";
import { withInstallLine } from "./install-line.js";

const readmes = packagesIn(process.cwd()).map(({ folder }) => join(folder, "README.md"));
for (const page of ["README.md", "docs/install.md", ...readmes]) {
  writeFileSync(page, withInstallLine(readFileSync(page, "utf8")));
}
