import { join } from "node:path";
import ts from "typescript-5.0";

const STRICT = ts.parseCommandLine(
  "--noEmit --strict --target es2022 --lib es2022 --module node16".split(" "),
);

/**
 * What TypeScript 5.0 says of some files of a project, and of the declarations that they import: nothing if all
 * is well. The declarations of lent packages lie outside the project, and are not judged.
 */
export function oldestTypeErrorsIn(
  project: string,
  files: string[],
  settings: ts.CompilerOptions = {},
): string {
  const options = { ...STRICT.options, ...settings };
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project };
  const program = ts.createProgram(
    files.map((file) => join(project, file)),
    options,
    host,
  );
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(project))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  return ts.formatDiagnostics(
    [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics(), ...errors],
    host,
  );
}
