import { randomUUID } from "node:crypto";
import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import { baseName, folderOf } from "../documents";
import { notify, Problem } from "../problem";
import type { Format } from "../protocol";
import type { Reports } from "../report/reports";
import type { Server } from "../server";
import type { Searches } from "./searches";

const FORMATS: (vscode.QuickPickItem & { format: Format })[] = [
  { format: "html", label: "HTML", description: "The report as one page, to share or print" },
  { format: "csv", label: "CSV", description: "A table for Excel" },
  { format: "json", label: "JSON", description: "For other software" },
];

/** Saves what the report shows, as the command line would write it. */
export async function exportResult(
  server: Server,
  reports: Reports,
  searches: Searches,
  document: vscode.TextDocument,
): Promise<void> {
  const choice = await vscode.window.showQuickPick(FORMATS, { title: "Export" });
  if (!choice) {
    return;
  }
  const result = reports.resultOf(document);
  if (result?.version !== document.version) {
    const again = result === undefined || (await askToSearchAgain());
    if (again === undefined) {
      return;
    }
    if (again) {
      await searches.repeat(document);
    }
  }
  const text = await server.render(document, choice.format);
  const folder = folderOf(document) ?? vscode.Uri.file(homedir());
  const target = await vscode.window.showSaveDialog({
    title: `Export as ${choice.label}`,
    defaultUri: vscode.Uri.joinPath(folder, `${baseName(document)}.${choice.format}`),
    filters: { [choice.label]: [choice.format] },
  });
  if (target) {
    await write(target, text);
    notify("info", `Exported ${path.posix.basename(target.path)}.`, {
      Open: () => (vscode.env.remoteName ? vscode.window.showTextDocument(target) : vscode.env.openExternal(target)),
    });
  }
}

async function askToSearchAgain(): Promise<boolean | undefined> {
  const answers = [
    { label: "Solve again, then export", again: true },
    { label: "Export the report as it is", again: false },
  ];
  return (await vscode.window.showQuickPick(answers, { title: "The text has changed since it was solved" }))?.again;
}

/** A failure leaves an existing file as it was. */
async function write(target: vscode.Uri, text: string): Promise<void> {
  if (target.path.toLowerCase().endsWith(".line")) {
    throw new Problem("An export cannot take the place of a .line file. Choose another name.");
  }
  const { fs } = vscode.workspace;
  const draft = vscode.Uri.joinPath(target, "..", `.masa-${randomUUID()}.tmp`);
  try {
    await fs.writeFile(draft, new TextEncoder().encode(text));
    await fs.rename(draft, target, { overwrite: true });
  } catch (error) {
    await fs.delete(draft).then(undefined, () => undefined);
    throw new Problem(`Cannot write ${target.fsPath}. ${error instanceof Error ? error.message : ""}`);
  }
}
