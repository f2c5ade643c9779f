import { randomUUID } from "node:crypto";
import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import { baseName, folderOf } from "../documents";
import { notify, Problem } from "../problem";
import type { Format, Kind } from "../protocol";
import type { Reports } from "../report/reports";
import type { Server } from "../server";
import type { Searches } from "./searches";

const FORMATS: { format: Format; name: string; description: string }[] = [
  { format: "html", name: "HTML", description: "The report as one page, to share or print" },
  { format: "csv", name: "CSV", description: "A table for Excel" },
  { format: "json", name: "JSON", description: "For other software" },
  { format: "text", name: "Text", description: "As the command prints it" },
];

const HEADINGS: Record<Kind, string> = { plan: "Plan", simulation: "Simulation" };

/** Saves what one of the given reports shows, as the command line would write it. */
export async function exportResult(
  server: Server,
  offered: readonly Reports[],
  searches: Searches,
  document: vscode.TextDocument,
): Promise<void> {
  const items = offered.flatMap((reports) =>
    FORMATS.map((item) => ({
      ...item,
      reports,
      label: offered.length > 1 ? `${HEADINGS[reports.kind]} as ${item.name}` : item.name,
    })),
  );
  const choice = await vscode.window.showQuickPick(items, { title: "Export" });
  if (!choice) {
    return;
  }
  const { reports, format, name } = choice;
  const result = reports.resultOf(document);
  if (result?.version !== document.version) {
    const again = result === undefined || (await askToSearchAgain(reports.kind));
    if (again === undefined) {
      return;
    }
    if (again) {
      await searches.repeat(document, reports.kind);
    }
  }
  const text = await server.render(document, reports.kind, format);
  const folder = folderOf(document) ?? vscode.Uri.file(homedir());
  const stem = baseName(document) + (reports.kind === "plan" ? "" : "-simulation");
  const ending = format === "text" ? "txt" : format;
  const target = await vscode.window.showSaveDialog({
    title: `Export as ${name}`,
    defaultUri: vscode.Uri.joinPath(folder, `${stem}.${ending}`),
    filters: { [name]: [ending] },
  });
  if (target) {
    await write(target, text);
    notify("info", `Exported ${path.posix.basename(target.path)}.`, {
      Open: () => (vscode.env.remoteName ? vscode.window.showTextDocument(target) : vscode.env.openExternal(target)),
    });
  }
}

async function askToSearchAgain(kind: Kind): Promise<boolean | undefined> {
  const [verb, done] = kind === "plan" ? ["Solve", "solved"] : ["Simulate", "simulated"];
  const answers = [
    { label: `${verb} again, then export`, again: true },
    { label: "Export the report as it is", again: false },
  ];
  return (await vscode.window.showQuickPick(answers, { title: `The text has changed since it was ${done}` }))?.again;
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
