import * as path from "node:path";
import * as vscode from "vscode";
import { difference } from "./difference";
import { LANGUAGE } from "./protocol";

/** The document's file name without its ending, such as `wing-box`. */
export function baseName(document: vscode.TextDocument): string {
  return path.posix.parse(document.uri.path).name;
}

/** Where a file dialog about the document should start. */
export function folderOf(document: vscode.TextDocument): vscode.Uri | undefined {
  return document.uri.scheme === "file"
    ? vscode.Uri.joinPath(document.uri, "..")
    : vscode.workspace.workspaceFolders?.[0]?.uri;
}

/** Opens text as a line that is not saved anywhere yet. */
export async function showUntitledLine(content: string): Promise<void> {
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: LANGUAGE, content }));
}

/** Gives a document an earlier text again, by replacing just the lines that differ. */
export async function restoreText(document: vscode.TextDocument, earlier: string): Promise<void> {
  const { start, end, text } = difference(document.getText(), earlier);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(document.positionAt(start), document.positionAt(end)), text);
  await applyEdit(document, document.version, edit);
}

/** Applies an edit that was made for one version of a document, or fails. */
export async function applyEdit(
  document: vscode.TextDocument,
  version: number,
  edit: vscode.WorkspaceEdit,
): Promise<void> {
  if (document.version !== version || !(await vscode.workspace.applyEdit(edit))) {
    throw new Error("The text could not be edited: it is read-only, or has just changed.");
  }
}

/** Shows a document in the editor group that already has it, if any does. */
export function reveal(document: vscode.TextDocument, selection?: vscode.Range): Thenable<vscode.TextEditor> {
  return vscode.window.showTextDocument(document, {
    viewColumn: columnOf(document) ?? vscode.ViewColumn.One,
    selection,
  });
}

/** The editor group after a document's, so that its pages share one group, whichever of them has the focus. */
export function columnBeside(document: vscode.TextDocument): vscode.ViewColumn {
  const column = columnOf(document);
  const next = vscode.window.tabGroups.all.find(({ viewColumn }) => column !== undefined && viewColumn > column);
  return next?.viewColumn ?? vscode.ViewColumn.Beside;
}

function columnOf(document: vscode.TextDocument): vscode.ViewColumn | undefined {
  const holdsIt = ({ input }: vscode.Tab) =>
    input instanceof vscode.TabInputText && input.uri.toString() === document.uri.toString();
  const { activeTabGroup, all } = vscode.window.tabGroups;
  return [activeTabGroup, ...all].find(({ tabs }) => tabs.some(holdsIt))?.viewColumn;
}
