import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, type ExtractorMessage } from "@microsoft/api-extractor";
import { checkRemovals, standingOf } from "./internal-names.js";
import { ENTRIES, type Entry, PACKAGES, ROOT } from "./packages.js";

/** Where the reports are committed, from the repository's folder. */
export const REPORTS = "tools/api/reports";

const COMPILER_OPTIONS = {
  module: "nodenext",
  target: "es2022",
  strict: true,
  skipLibCheck: true,
  types: [],
};

function keepErrors(message: ExtractorMessage): void {
  message.handled = message.logLevel !== "error";
}

function configOf(folder: string, entry: Entry, output: string): ExtractorConfig {
  const projectFolder = join(ROOT, "packages", folder);
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry.declarations,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: COMPILER_OPTIONS,
          files: ENTRIES.map(({ declarations }) => declarations),
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: output,
        reportTempFolder: output,
        // A base class or a list of literals shapes the API even where it has no public name.
        includeForgottenExports: true,
      },
    },
  });
}

/** API Extractor's report of every subpath, by the path at which it is committed. Throws as `checkRemovals` does. */
export function generateReports(): Map<string, string> {
  const output = mkdtempSync(join(tmpdir(), "denary-api-"));
  const reports = new Map<string, string>();
  let compilerState: CompilerState | undefined;
  try {
    for (const { name: owner, folder, entries } of PACKAGES) {
      for (const entry of entries) {
        const config = configOf(folder, entry, output);
        compilerState ??= CompilerState.create(config);
        const { succeeded } = Extractor.invoke(config, {
          compilerState,
          localBuild: true,
          messageCallback: keepErrors,
        });
        if (!succeeded) throw new Error(`API Extractor could not read ${entry.specifier}`);
        const code = readFileSync(join(output, "report.api.md"), "utf8").replace(/^.*?(?=```ts)/s, "");
        const name = entry.specifier.replace(/^@denary\/|\/internal$/g, "").replaceAll("/", ".");
        const path = `${REPORTS}/${entry.internal ? "internal/" : ""}${name}.api.md`;
        // The tool marks whatever is declared as public, and a reworded comment is no change of API.
        const report = code.replace(/^ *\/\/ (@public|\(undocumented\)|\(No @package).*\n/gm, "");
        if (entry.internal && existsSync(join(ROOT, path)))
          checkRemovals(readFileSync(join(ROOT, path), "utf8"), report, standingOf(owner, folder));
        reports.set(path, `# ${entry.specifier}\n\n${report}`);
      }
    }
  } finally {
    rmSync(output, { recursive: true });
  }
  return reports;
}
