import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Language } from '../core/text/language.ts';
import { serveWorkbench } from './app-server.ts';
import { EXIT, Failure, fileFailure } from './failure.ts';
import { print } from './terminal.ts';

/** The same port is used whenever it is free, since a browser stores unsaved work by origin. */
const DEFAULT_PORT = 4510;
const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

export async function app(
  path: string | undefined,
  flags: { port?: string; open: boolean },
  language: Language,
  askedLanguage: Language | undefined,
): Promise<void> {
  const isFolder = path === undefined || statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
  if (!isFolder && !/\.(ya?ml|json)$/i.test(path))
    throw new Failure({
      en: `got ${path}; expected a study (.yaml, .json) or a folder`,
      fr: `reçu ${path} ; attendu : une étude (.yaml, .json) ou un dossier`,
    });
  const port = Number(flags.port ?? DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new Failure({
      en: `got --port ${flags.port}; expected 0 to 65535`,
      fr: `reçu --port ${flags.port} ; attendu : 0 à 65535`,
    });
  const page = fileURLToPath(new URL('./brasier.html', import.meta.url));
  const workbench = {
    folder: isFolder ? (path ?? '.') : dirname(path),
    study: isFolder ? undefined : basename(path),
    page,
    language,
  };
  const served = await serveWorkbench(workbench, port).catch((error: NodeJS.ErrnoException) => {
    if (error.syscall !== 'listen') throw fileFailure('read', workbench.folder, error);
    if (flags.port === undefined) return serveWorkbench(workbench, 0);
    throw new Failure({ en: `port ${port} is not free`, fr: `le port ${port} n’est pas libre` }, EXIT.other);
  });
  const address = served.address + (askedLanguage ? `&lang=${askedLanguage}` : '');
  print(
    {
      en: `The workbench is at ${address}\nCtrl+C stops it. It also works offline, as one file: ${page}`,
      fr: `L’atelier est à l’adresse ${address}\nCtrl+C l’arrête. Il fonctionne aussi hors ligne, en un seul fichier : ${page}`,
    }[language],
  );
  if (!flags.open) return;
  const [opener, ...words] = OPENERS[process.platform] ?? ['xdg-open'];
  // Without a browser to open, the address above is enough.
  spawn(opener, [...words, address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
