import * as path from "node:path";
import * as vscode from "vscode";
import { showUntitledLine } from "../documents";
import { notify, Problem, reportingProblems } from "../problem";
import type { Program } from "../program";
import { type Outline, pickColumns } from "./columnPicker";

const TITLE = "Import Table";

const UNITS = [
  { label: "Minutes", description: "min" },
  { label: "Seconds", description: "s" },
  { label: "Hours", description: "h" },
  { label: "Milliseconds", description: "ms" },
];

/** Turns a table of tasks into a new line, and asks what the table leaves open. */
export async function importTable(program: Program, given?: vscode.Uri): Promise<void> {
  const table = given ?? (await chooseTable());
  const flags = table && (await askForFlags(program, table));
  if (table && flags) {
    await runImport(program, table, flags);
  }
}

/** Returns nothing if the user cancels. */
async function askForFlags(program: Program, table: vscode.Uri): Promise<string[] | undefined> {
  const flags: string[] = [];
  const describe = async () => JSON.parse((await run(program, table, flags, "--describe")).output) as Outline;
  let outline = await describe();
  if (outline.sheets.length > 0) {
    const placeHolder = "The sheet that holds the tasks";
    const sheet = await vscode.window.showQuickPick(outline.sheets, { title: TITLE, placeHolder });
    if (sheet === undefined) {
      return undefined;
    }
    flags.push(`--sheet=${sheet}`);
    outline = await describe();
  }
  if (outline.question !== undefined) {
    const roles = await pickColumns(outline);
    if (!roles) {
      return undefined;
    }
    flags.push(...roles);
    outline = await describe();
  }
  if (!outline.needsUnit) {
    return flags;
  }
  const placeHolder = "The unit of the table's times, where its header names none";
  const unit = await vscode.window.showQuickPick(UNITS, { title: TITLE, placeHolder });
  return unit && [...flags, `--unit=${unit.description}`];
}

async function runImport(program: Program, table: vscode.Uri, flags: string[]): Promise<void> {
  const { output, notes } = await run(program, table, flags);
  await showUntitledLine(output);
  const warnings = notes.match(/(?<=: warning: ).*/g) ?? [];
  const remarks = notes.match(/(?<=: info: ).*/g) ?? [];
  const message = [`Imported ${path.basename(table.fsPath)}.`, ...warnings, ...remarks].join(" ");
  notify(warnings.length > 0 ? "warning" : "info", message, program.showLog);
}

function run(program: Program, table: vscode.Uri, flags: string[], ...more: string[]) {
  const { dir, base } = path.parse(table.fsPath);
  return program.run(`Importing ${base}`, dir, ["import", `./${base}`, ...flags, ...more]).catch((error: unknown) => {
    // Where a cell is ambiguous, the message names the option that settles it.
    const retry = { "Add Options...": () => reportingProblems(() => retryImport(program, table, flags)) };
    throw error instanceof Problem ? new Problem(error.message, { ...retry, ...error.actions }) : error;
  });
}

async function retryImport(program: Program, table: vscode.Uri, tried: string[]): Promise<void> {
  const value = tried.map((flag) => (/\s/.test(flag) ? `"${flag}" ` : `${flag} `)).join("");
  const options = await vscode.window.showInputBox({
    title: "Import Options",
    prompt: "Such as --decimal comma, --encoding Shift_JIS or --movable.",
    value,
    valueSelection: [value.length, value.length],
  });
  if (options !== undefined) {
    const words = [...options.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
    await runImport(program, table, words);
  }
}

async function chooseTable(): Promise<vscode.Uri | undefined> {
  const filters = { Tables: ["xlsx", "csv", "tsv", "txt"], "Benchmark files": ["alb", "in2", "sch"] };
  return (await vscode.window.showOpenDialog({ title: "Table of Tasks", openLabel: "Import", filters }))?.[0];
}
