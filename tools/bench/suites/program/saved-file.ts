import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { invoiceFile } from "../jobs/real-data.js";

/** How a file is written: its delimiter, its decimal mark, and how often it repeats the day's lines. */
export interface Layout {
  delimiter: string;
  mark: string;
  days: number;
}

/** A file of invoice lines in a temporary folder. */
export interface SavedFile extends Layout {
  path: string;
  lineCount: number;
  remove(): void;
}

const CELL_AND_END = /("(?:[^"]|"")*"|[^,\n]*)([,\n])/g;

function respell(csv: string, { delimiter, mark }: Layout): string {
  return csv.replace(CELL_AND_END, (_, cell: string, end: string) => {
    const text = /^-?\d+\.\d+$/.test(cell) ? cell.replace(".", mark) : cell;
    return text + (end === "," ? delimiter : end);
  });
}

/** Writes one header, and the day's lines over and over. */
export function saveInvoices(layout: Layout): SavedFile {
  const [header, ...lines] = respell(invoiceFile(), layout).split(/(?<=\n)/);
  const day = Buffer.from(lines.join(""));
  const folder = mkdtempSync(join(tmpdir(), "denary-bench-"));
  const path = join(folder, "invoices.csv");
  writeFileSync(path, header);
  for (let written = 0; written < layout.days; written++) appendFileSync(path, day);
  return {
    ...layout,
    path,
    lineCount: lines.length * layout.days,
    remove: () => rmSync(folder, { recursive: true }),
  };
}
