import * as vscode from "vscode";
import { compileToJava } from "./commands/compileToJava";
import { exportResult } from "./commands/exportResult";
import { importTable } from "./commands/importTable";
import { newLine } from "./commands/newLine";
import { pin } from "./commands/pin";
import { Searches } from "./commands/searches";
import { Problem, reportingProblems } from "./problem";
import { Program } from "./program";
import { LANGUAGE } from "./protocol";
import { Diagrams } from "./report/diagrams";
import { Reports } from "./report/reports";
import { Server } from "./server";

/** The server's lenses should open the report, as these commands do. */
const LENS_COMMANDS = new Map([
  ["masa.solve", "masa.solveLine"],
  ["masa.simulate", "masa.simulateLine"],
]);

let stopServer: (() => Promise<void>) | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Masa", { log: true });
  const program = new Program(context, log);
  const server = new Server(program, log, {
    executeCommand: (command, args: unknown[], next): unknown => {
      const own = LENS_COMMANDS.get(command);
      return own && args.length === 1
        ? vscode.commands.executeCommand(own, vscode.Uri.parse(String(args[0])))
        : next(command, args);
    },
  });
  const reports = new Reports("plan", server, context.extensionUri);
  const simulations = new Reports("simulation", server, context.extensionUri);
  const searches = new Searches(server, { plan: reports, simulation: simulations });
  const diagrams = new Diagrams(server, context.extensionUri);
  const lineFor = (uri?: vscode.Uri) =>
    findLine(uri, reports.activeDocument ?? simulations.activeDocument ?? diagrams.activeDocument);
  /** The report that has the focus, or else the plan and any simulation. */
  const exportable = (document: vscode.TextDocument) => {
    const focused = [reports, simulations].filter(({ activeDocument }) => activeDocument === document);
    return focused.length > 0 ? focused : [reports, ...(simulations.resultOf(document) ? [simulations] : [])];
  };
  stopServer = () => server.stop();

  const restart = async () => {
    await server.stop();
    program.forgetJava();
    await server.start();
  };
  const commands: Record<string, (uri?: vscode.Uri) => Promise<unknown>> = {
    "masa.solveLine": async (uri) => searches.run("masa.solve", await lineFor(uri)),
    "masa.staffForTakt": async (uri) => searches.staff(await lineFor(uri)),
    "masa.askWhatIf": async (uri) => searches.run("masa.whatIf", await lineFor(uri)),
    "masa.simulateLine": async (uri) => searches.run("masa.simulate", await lineFor(uri)),
    "masa.stopSearch": () => server.execute("masa.stop"),
    "masa.showReport": async (uri) => {
      const document = await lineFor(uri);
      await (reports.resultOf(document) ? reports.show(document) : searches.repeat(document));
    },
    "masa.showDiagram": async (uri) => diagrams.show(await lineFor(uri)),
    "masa.export": async (uri) => {
      const document = await lineFor(uri);
      await exportResult(server, exportable(document), searches, document);
    },
    "masa.compileToJava": async (uri) => compileToJava(program, await lineFor(uri)),
    "masa.importTable": (uri) => importTable(program, uri),
    "masa.newLine": () => newLine(vscode.Uri.joinPath(context.extensionUri, "examples")),
    "masa.restartServer": restart,
  };

  context.subscriptions.push(
    log,
    reports,
    simulations,
    diagrams,
    reports.onPin(({ document, ...name }) => reportingProblems(() => pin(server, reports, searches, document, name))),
    ...Object.entries(commands).map(([id, command]) =>
      vscode.commands.registerCommand(id, (argument: unknown) =>
        reportingProblems(() => command(argument instanceof vscode.Uri ? argument : undefined)),
      ),
    ),
    server.onRunningChanged(() => {
      void vscode.commands.executeCommand("setContext", "masa.searching", server.searching.size > 0);
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("masa.javaPath")) {
        void reportingProblems(restart);
      } else if (change.affectsConfiguration("masa")) {
        void reportingProblems(() => server.sendSettings());
      }
    }),
  );
  void reportingProblems(() => server.start());
}

export function deactivate(): Promise<void> | undefined {
  return stopServer?.();
}

/** The line that a command is about: the one that its menu belongs to, else the one in front. */
async function findLine(uri?: vscode.Uri, ofActivePage?: vscode.TextDocument): Promise<vscode.TextDocument> {
  // The menus of a report and of the walkthrough pass URIs of their own.
  const named = uri && (await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined));
  const document = [
    named,
    ofActivePage,
    vscode.window.activeTextEditor?.document,
    ...vscode.window.visibleTextEditors.map((editor) => editor.document),
    ...vscode.workspace.textDocuments.toReversed(),
  ].find((candidate) => candidate?.languageId === LANGUAGE);
  if (!document) {
    throw new Problem("Open a .line file first.", {
      "New Line from Example": () => vscode.commands.executeCommand("masa.newLine"),
    });
  }
  return document;
}
