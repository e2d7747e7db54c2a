import { execFile } from "node:child_process";

/** A package script hands its package manager's settings on through the environment. A user's shell has none. */
export function usersEnvironment(): NodeJS.ProcessEnv {
  const ofTheScript = /^(npm_(package|lifecycle)_|npm_config_(frozen|recursive|filter)|NODE_PATH$)/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofTheScript.test(name)));
}

/** Runs a program in a folder, and gives what it printed. If it fails, the error holds all of its output. */
export function run(
  cwd: string,
  [program, ...args]: readonly string[],
  env: NodeJS.ProcessEnv = usersEnvironment(),
): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, timeout: 400_000, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}
