import { findProgram } from "@denary/conformance/servers/programs";
import { type Browser, chromium } from "playwright-core";

/** The browser that DENARY_CHROMIUM names, or else the Chromium on the PATH. */
export const CHROMIUM =
  process.env.DENARY_CHROMIUM ?? findProgram("chromium") ?? findProgram("chromium-browser");

/** Starts it headless with an empty profile, and with no traffic of its own. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: CHROMIUM,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-gpu",
      "--disable-quic",
      "--disable-sync",
      "--no-first-run",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}
