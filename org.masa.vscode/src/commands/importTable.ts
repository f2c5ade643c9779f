import * as path from "node:path";
import * as vscode from "vscode";
import { showUntitledLine } from "../documents";
import { notify, Problem, reportingProblems } from "../problem";
import type { Program } from "../program";

const UNITS = [
  { label: "Minutes", description: "min" },
  { label: "Seconds", description: "s" },
  { label: "Hours", description: "h" },
  { label: "Milliseconds", description: "ms" },
];

/** Turns a table of tasks into a new line. */
export async function importTable(program: Program, given?: vscode.Uri): Promise<void> {
  const table = given ?? (await chooseTable());
  if (!table) {
    return;
  }
  const unit = await vscode.window.showQuickPick(UNITS, {
    title: "Import Table",
    placeHolder: "The unit of the table's times, where its header names none",
  });
  if (unit) {
    await runImport(program, table, `--unit ${unit.description}`);
  }
}

async function runImport(program: Program, table: vscode.Uri, options: string): Promise<void> {
  const { dir, base } = path.parse(table.fsPath);
  const words = [...options.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  const { output, notes } = await program
    .run(`Importing ${base}`, dir, ["import", `./${base}`, ...words])
    .catch((error: unknown) => {
      // Where a table is ambiguous, the message names the option that settles it.
      const retry = { "Add Options...": () => reportingProblems(() => retryImport(program, table, options)) };
      throw error instanceof Problem ? new Problem(error.message, { ...retry, ...error.actions }) : error;
    });
  await showUntitledLine(output);
  const remarks = notes.match(/(?<=: info: ).*/g) ?? [];
  notify("info", [`Imported ${base}.`, ...remarks].join(" "), program.showLog);
}

async function retryImport(program: Program, table: vscode.Uri, tried: string): Promise<void> {
  const options = await vscode.window.showInputBox({
    title: "Import Options",
    prompt: 'Such as --sheet "Line 2", --decimal comma, --ignore F or --count Robot=3.',
    value: `${tried} `,
    valueSelection: [tried.length + 1, tried.length + 1],
  });
  if (options !== undefined) {
    await runImport(program, table, options.trim());
  }
}

async function chooseTable(): Promise<vscode.Uri | undefined> {
  const filters = { Tables: ["xlsx", "csv", "tsv", "txt"] };
  return (await vscode.window.showOpenDialog({ title: "Table of Tasks", openLabel: "Import", filters }))?.[0];
}
