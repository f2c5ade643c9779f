import { existsSync } from "node:fs";
import * as path from "node:path";

/** Finds a program that the tests need on the PATH. */
export function programOnPath(...names: string[]): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const program = names.flatMap((name) => folders.map((folder) => path.resolve(folder, name))).find(existsSync);
  if (program === undefined) {
    throw new Error(`The editor tests need ${names.join(" or ")} on the PATH.`);
  }
  return program;
}
