import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import { baseName, folderOf } from "../documents";
import type { Program } from "../program";

/** Compiles the text as it stands in the editor, and opens the Java source. */
export async function compileToJava(program: Program, document: vscode.TextDocument): Promise<void> {
  const [folder] =
    (await vscode.window.showOpenDialog({
      title: "Folder for the Java Source",
      openLabel: "Compile Here",
      defaultUri: folderOf(document),
      canSelectFiles: false,
      canSelectFolders: true,
    })) ?? [];
  if (!folder) {
    return;
  }
  // A copy, not standard input, because a line may take its name from its file.
  const scratch = await mkdtemp(path.join(tmpdir(), "masa-"));
  try {
    const copy = `./${baseName(document)}.line`;
    await writeFile(path.join(scratch, copy), document.getText());
    const { output } = await program.run("Compiling to Java", scratch, ["compile", copy, "--output", folder.fsPath]);
    await vscode.window.showTextDocument(vscode.Uri.file(output.trim()), { preview: false });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
