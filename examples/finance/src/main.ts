import { Amount, loanSchedule } from "./loan.js";
import { priceOption } from "./option.js";

const { call, put } = priceOption({ spot: "42", strike: "40", rate: "0.1", volatility: "0.2", years: "0.5" });
console.log(`Call ${call.toFixed(20)}\nPut  ${put.toFixed(20)}\n`);

const schedule = loanSchedule({ amount: "10000", yearlyRate: "0.065", months: 6 });
const parts = ["payment", "interest", "principal"] as const;
const lines = [
  ["Month", "Payment", "Interest", "Principal", "Balance"],
  ...schedule.map((row, index) => [index + 1, ...parts.map((part) => row[part]), row.balance]),
  ["Total", ...parts.map((part) => Amount.sum(schedule.map((row) => row[part])))],
];
for (const cells of lines) console.log(cells.map((cell) => String(cell).padStart(9)).join("  "));
