const FROM_A_CLONE =
  /Denary is not on npm yet\. (To \[install\]\(\S+\) [^,]+, run) `[^`]*pack:local ([^`]+) --out [^`]+` in a clone, [^.]+\./;
const NO_REGISTRY = /Denary is not on npm yet, so it is installed from/;

/** A page as it reads once the packages are on npm. */
export function withInstallLine(page: string): string {
  const line = (names: string): string => `\`npm install ${names.replace(/\S+/g, "@denary/$&")}\``;
  return page
    .replace(FROM_A_CLONE, (_, start, names) => `${start} ${line(names)}.`)
    .replace(
      NO_REGISTRY,
      `Name the packages that you will import, as in ${line("money csv")}. Denary can also be installed from`,
    );
}
