import * as path from "node:path";
import { version } from "../package.json";

export const EXTENSION = path.resolve(__dirname, "..");
export const CHECKOUT = path.dirname(EXTENSION);
export const DISTRIBUTION = path.join(CHECKOUT, "org.masa.cli", "target", "masa");
/** The lines that the tests in real editors and the pictures use. */
export const SMALL_LINES = path.join(CHECKOUT, "examples", "editor");

/** The platforms that OR-Tools supports, as VS Code names them. */
export const TARGETS = ["linux-x64", "linux-arm64", "darwin-x64", "darwin-arm64", "win32-x64"];
export const HOST_TARGET = `${process.platform}-${process.arch}`;

export function vsixFor(target: string): string {
  return path.join(EXTENSION, "target", `masa-${target}-${version}.vsix`);
}
