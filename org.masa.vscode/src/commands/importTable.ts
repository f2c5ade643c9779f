import * as path from "node:path";
import * as vscode from "vscode";
import { showUntitledLine } from "../documents";
import { notify } from "../problem";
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
  if (!unit) {
    return;
  }
  const { dir, base } = path.parse(table.fsPath);
  const { output, notes } = await program.run(`Importing ${base}`, dir, [
    "import",
    `./${base}`,
    "--unit",
    unit.description,
  ]);
  await showUntitledLine(output);
  if (notes !== "") {
    notify("warning", notes, program.showLog);
  }
}

async function chooseTable(): Promise<vscode.Uri | undefined> {
  const filters = { Tables: ["xlsx", "csv", "tsv", "txt"] };
  return (await vscode.window.showOpenDialog({ title: "Table of Tasks", openLabel: "Import", filters }))?.[0];
}
