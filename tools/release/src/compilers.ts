import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript-5";
import { run } from "./run.js";

const TSC_7 = join(createRequire(import.meta.url).resolve("typescript/package.json"), "../bin/tsc");
// There is no DOM, and no declaration file is skipped but the compiler's own.
const STRICT =
  "--noEmit --strict --exactOptionalPropertyTypes --skipDefaultLibCheck --target es2022 --lib es2022";
const RESOLUTIONS = {
  nodenext: "--module nodenext",
  bundler: "--module preserve --moduleResolution bundler",
};

/** Flags for a project in which `require` cannot load an ES module. */
export const NODE_16 = ["--module", "node16", "--moduleResolution", "node16"];

/** Parsing the standard library and the lent packages would take most of the time of each check. */
const parsed = new Map<string, ts.SourceFile | undefined>();

function errorsOf5(project: string, args: string[]): string {
  const { options, fileNames } = ts.parseCommandLine(args);
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => project;
  host.getSourceFile = (name, ...rest) => {
    if (name.startsWith(project)) return getSourceFile(name, ...rest);
    // The format of a package's file depends on the kind of module resolution.
    const key = /\/typescript\/lib\/lib\./.test(name) ? name : `${options.module} ${name}`;
    if (!parsed.has(key)) parsed.set(key, getSourceFile(name, ...rest));
    return parsed.get(key);
  };
  const program = ts.createProgram(fileNames, options, host);
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(project));
  const errors = [
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...ours.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ];
  return ts.formatDiagnostics(errors, host);
}

async function errorsOf7(project: string, args: string[]): Promise<string> {
  try {
    return await run(project, [process.execPath, TSC_7, "--ignoreConfig", ...args]);
  } catch (failure) {
    const errors = String(failure).match(/^.*error TS\d+.*(\n .*)*/gm);
    if (errors === null) throw failure;
    return errors.filter((error) => !error.startsWith("..")).join("\n");
  }
}

/**
 * What TypeScript 5 and 7 say of a project's files, under `nodenext` and `bundler`: nothing if all is well.
 * The declarations of lent packages lie outside the project, and are not judged.
 */
export async function typeErrorsIn(
  project: string,
  files: string[],
  flags: string[] = [],
): Promise<string[]> {
  const reports = Object.entries(RESOLUTIONS).map(async ([name, resolution]) => {
    const args = [...`${STRICT} ${resolution}`.split(" "), ...flags, ...files];
    const byVersion = { 7: errorsOf7(project, args), 5: errorsOf5(project, args) };
    const labelled = Object.entries(byVersion).map(
      async ([version, errors]) => (await errors) && `TypeScript ${version}, ${name}: ${await errors}`,
    );
    return Promise.all(labelled);
  });
  return (await Promise.all(reports)).flat().filter(Boolean);
}

/** An ES module's code, with `require` and `exports`. */
export function toCommonJs(code: string): string {
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    esModuleInterop: true,
  };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

/** A recording module that loads its imports with `require`. */
export function throughRequire(recording: string): string {
  // It stays an ES module on the outside, because an example may await at its top level.
  return `
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const exports = {};
    ${toCommonJs(recording)}
    export const { outcomes$ } = exports;`;
}
