// What docs/examples/repl.mjs uses of Node.js, for tsc. Not every package of
// Node.js comes with declarations.

interface Readable { isTTY?: boolean }
interface Writable { write(text: string): boolean; end(): void }

declare module "node:process" {
  const process: { stdin: Readable; stdout: Writable };
  export default process;
}

declare module "node:child_process" {
  function spawn(command: string, args: string[], options: { stdio: ["pipe", "pipe", "inherit"] }):
    { stdin: Writable; stdout: Readable };
}

declare module "node:readline" {
  function createInterface(options: { input: Readable; output?: Writable }):
    AsyncIterable<string> & { prompt(): void };
}
