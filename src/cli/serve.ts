import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname } from 'node:path';
import { Command } from 'commander';
import { InputError } from '../model/input-error.ts';
import { wholeNumber } from './arguments.ts';
import { say, warn } from './console.ts';
import { builtFile } from './site.ts';

interface Options {
  readonly port?: number;
  readonly open?: boolean;
}

const LOOPBACK = '127.0.0.1';
/** Browsers keep saved work by port, so the same one is tried first each time. */
const USUAL_PORT = 4984;
const ANY_FREE_PORT = 0;
const HIGHEST_PORT = 65_535;

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

export function serveCommand(): Command {
  return new Command('serve')
    .description(`serve the workbench on ${LOOPBACK} (the default command)`)
    .option(
      '--port <n>',
      `the port; 0 for any free one (default: ${USUAL_PORT}, if free)`,
      wholeNumber,
    )
    .option('--open', 'open the workbench in a browser')
    .allowExcessArguments()
    .allowUnknownOption()
    .action(serve);
}

async function serve({ port, open }: Options, { args }: Command): Promise<void> {
  // As the default command, this is where a mistyped one arrives, with the options meant for it.
  if (args[0]?.startsWith('-'))
    throw new InputError(`There is no option ${args[0]} here. See central-path --help.`);
  if (args.length > 0) {
    const advice = existsSync(args[0])
      ? `To solve it: central-path solve ${args[0]}`
      : 'See central-path --help.';
    throw new InputError(`"${args[0]}" is not a command. ${advice}`);
  }
  if ((port ?? 0) > HIGHEST_PORT) throw new InputError(`A port is at most ${HIGHEST_PORT}.`);
  const server = await siteServer();
  if (!(await listen(server, port ?? USUAL_PORT))) {
    if (port !== undefined)
      throw new InputError(`Port ${port} is in use. Choose another with --port.`);
    await listen(server, ANY_FREE_PORT);
  }
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  say([`Central Path is at ${address}`, 'Press Ctrl+C to stop.']);
  if (open) openBrowser(address);
}

/** Files are looked up for each request, so the site may be rebuilt while it is served. */
async function siteServer(): Promise<Server> {
  const site = dirname(builtFile('index.html'));
  const [{ createServer }, { default: sirv }] = await Promise.all([
    import('node:http'),
    import('sirv'),
  ]);
  const serveFile = sirv(site, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader('X-Content-Type-Options', 'nosniff'),
  });
  return createServer((request, response) => {
    // A rebuild may take a file away between finding it and reading it.
    response.on('pipe', (file) => file.on('error', () => response.destroy()));
    try {
      serveFile(request, response);
    } catch {
      response.writeHead(404).end();
    }
  });
}

/** False if the port is in use. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw error;
  }
}

function openBrowser(address: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => warn('No browser could be started. Open the address in yours.'))
    .unref();
}
