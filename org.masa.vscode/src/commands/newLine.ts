import * as vscode from "vscode";
import { showUntitledLine } from "../documents";

/** Opens a copy of one of the bundled examples. */
export async function newLine(folder: vscode.Uri): Promise<void> {
  const names = (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name);
  const examples = await Promise.all(names.map((name) => readExample(folder, name)));
  examples.sort((a, b) => a.text.length - b.text.length);
  const example = await vscode.window.showQuickPick(examples, { title: "New Line from Example", matchOnDetail: true });
  if (example) {
    await showUntitledLine(example.text);
  }
}

async function readExample(folder: vscode.Uri, name: string): Promise<vscode.QuickPickItem & { text: string }> {
  const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, name)));
  const lines = text.trimEnd().split("\n");
  return {
    label: name.replace(/\.line$/, ""),
    description: `${String(lines.length)} lines`,
    detail: /\/\/ *(.*)/.exec(text)?.[1],
    text,
  };
}
