/** A cell without its spaces, and without what makes a spreadsheet keep it as text: `'-20.50` or `="4.50"`. */
export function bareCell(text: string): string {
  const cell = text.trim();
  if (cell.startsWith("'")) return cell.slice(1).trim() || cell;
  return cell.length > 2 && cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1).trim() : cell;
}
